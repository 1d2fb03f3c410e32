package bitvec

// Pad8x8 returns the cells that make a smaller graph, whose cell (i, j) is bit
// 8i+j, into an 8x8 one. That has a perfect matching exactly if the shorter side
// of the smaller graph can be covered.
func Pad8x8(rows, cols int) uint64 { return pads[rows][cols] }

var pads = func() (pads [9][9]uint64) {
	for rows := range pads {
		for cols := range pads[rows] {
			pads[rows][cols] = pad(rows, cols)
		}
	}
	return pads
}()

func pad(rows, cols int) uint64 {
	const diagonal, firstColumn = 0x8040201008040201, 0x0101010101010101
	n := max(rows, cols)
	square := firstColumn * (uint64(1)<<n - 1) & (1<<(8*n) - 1)
	graph := firstColumn * (uint64(1)<<cols - 1) & (1<<(8*rows) - 1)
	// New vertices of the shorter side take what is left over on the longer one.
	// Past the square, new vertices pair off.
	return square&^graph | diagonal&^square
}
