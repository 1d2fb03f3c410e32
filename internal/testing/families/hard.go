package families

import "math"

// Hard holds families picked to trouble a matcher on bitsets. All are very
// sparse, so that most words of a row are zero, and most need long augmenting
// paths. They count toward no headline figure.
var Hard = []Family{
	{"path", path},           // one path through every vertex
	{"ladder", ladder},       // full 2x2 blocks, each joined to the next: exponentially many alternating paths
	{"chains", chains},       // paths of every length up to about sqrt(2n), with no forced move: many phases
	{"grid", grid},           // the black and white squares of a board: a matching is a domino tiling
	{"regular", regular},     // three random perfect matchings laid over each other
	{"deficient", deficient}, // a random edge for each row and each column: no empty line, yet rarely a perfect matching
	{"hubs", hubs},           // a perfect matching and four edges a row that favour a few columns
}

func path(g graph) {
	for i := range g.n {
		g.fill(i, i, i+2)
	}
}

func ladder(g graph) {
	for i := range g.n {
		rung := i - i%2
		g.fill(i, rung, rung+4)
	}
}

// A Hopcroft-Karp phase takes augmenting paths of one length only, and each
// chain has its own. A square at both ends leaves no vertex of degree one.
func chains(g graph) {
	for start, length := 0, 2; start < g.n; start, length = start+length, length+1 {
		end := min(start+length, g.n)
		for i := start; i < end; i++ {
			g.fill(i, i, min(i+2, end))
		}
		if end-start >= 2 {
			g.edge(start+1, start)
			g.edge(end-1, end-2)
		}
	}
}

// The 2n squares are numbered line by line on a board of even width, whose last
// line may be short. Squares 2k and 2k+1 differ in colour: they are row and column k.
func grid(g graph) {
	width := 2 * int(math.Ceil(math.Sqrt(float64(g.n)/2)))
	join := func(a, b int) {
		if b >= 2*g.n {
			return
		}
		if (a/width+a%width)%2 == 1 {
			a, b = b, a
		}
		g.edge(a/2, b/2)
	}
	for square := range 2 * g.n {
		if (square+1)%width != 0 {
			join(square, square+1)
		}
		join(square, square+width)
	}
}

func regular(g graph) {
	for range 3 {
		for i, j := range g.Perm(g.n) {
			g.edge(i, j)
		}
	}
}

func deficient(g graph) {
	for k := range g.n {
		g.edge(k, g.IntN(g.n))
		g.edge(g.IntN(g.n), k)
	}
}

// Column j is drawn with a chance of about 1/((j+1) ln n), which is Zipf's law.
func hubs(g graph) {
	for i := range g.n {
		g.edge(i, i)
		for range 4 {
			g.edge(i, int(math.Pow(float64(g.n), g.Float64()))-1)
		}
	}
}
