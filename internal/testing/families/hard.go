package families

import "math"

// Hard holds families picked to trouble a matcher. Most are very sparse, so that
// most words of a row are zero, and need long augmenting paths. Their figures
// are given apart from those of the standard families.
var Hard = []Family{
	{"path", path},           // one path through every vertex
	{"ladder", ladder},       // full 2x2 blocks, each joined to the next: exponentially many alternating paths
	{"chains", chains},       // paths of every length up to about sqrt(2n), with no forced move: many phases
	{"grid", grid},           // the black and white squares of a board: a matching is a domino tiling
	{"regular", regular},     // three random perfect matchings laid over each other
	{"deficient", deficient}, // a random edge for each row and each column: no empty line, yet rarely a perfect matching
	{"hubs", hubs},           // a perfect matching and four edges a row that favour a few columns
	{"mesh", mesh},           // the matrix of a plane mesh of triangles: each point with itself and its six neighbors
	{"mesh3", mesh3},         // the same for a mesh of cubes
	{"decoy", decoy},         // a full block whose edges lie in hardly any perfect matching: it misleads a Karp-Sipser start
	{"lure", lure},           // the same idea with a few edges a row
	{"intervals", intervals}, // each row has a run of columns, of up to n/4 to each side of the diagonal
	{"windows", windows},     // the same with up to 8 to each side
	{"hilo", hilo},           // Cherkassky and Goldberg's: a chain of groups, each a narrow triangular band
	{"pocket", pocket},       // dense, but six rows share five columns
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

func mesh(g graph) {
	width := int(math.Ceil(math.Sqrt(float64(g.n))))
	for p := range g.n {
		inside := (p+1)%width != 0
		g.edge(p, p)
		g.link(p, p+1, inside)
		g.link(p, p+width, true)
		g.link(p, p+width+1, inside)
	}
}

func mesh3(g graph) {
	width := int(math.Ceil(math.Cbrt(float64(g.n))))
	for p := range g.n {
		g.edge(p, p)
		g.link(p, p+1, (p+1)%width != 0)
		g.link(p, p+width, (p/width+1)%width != 0)
		g.link(p, p+width*width, true)
	}
}

// crossed draws the frame of decoy and lure, and returns half of n. The first half
// of each side is paired with the second half of the other. The second halves have
// no edge between them, so each edge between the first halves that a greedy start
// takes costs it a pair.
func crossed(g graph) (half int) {
	half = g.n / 2
	for k := range half {
		g.edge(k, half+k)
		g.edge(half+k, k)
	}
	if g.n%2 == 1 {
		g.edge(g.n-1, g.n-1)
	}
	return half
}

// Two full rows and two full columns leave no vertex of degree one.
func decoy(g graph) {
	half := crossed(g)
	for i := range half {
		g.fill(i, 0, half)
	}
	for full := range min(2, half) {
		for k := range g.n {
			g.edge(full, k)
			g.edge(k, full)
		}
	}
}

func lure(g graph) {
	half := crossed(g)
	for k := range half {
		g.edge(g.IntN(half), half+k)
		g.edge(half+k, g.IntN(half))
		for range 8 {
			g.edge(k, g.IntN(half))
		}
	}
}

// Row k of a group has columns k-4 to k of its own group and of the next. There is one perfect matching.
func hilo(g graph) {
	size := max(1, g.n/32)
	for i := range g.n {
		from := max(i-4, i-i%size)
		g.fill(i, from, i+1)
		g.fill(i, from+size, i+size+1)
	}
}

func intervals(g graph) { runs(g, g.n/4) }

func windows(g graph) { runs(g, 8) }

func runs(g graph, reach int) {
	for i := range g.n {
		g.fill(i, i-g.IntN(reach+1), i+g.IntN(reach+1)+1)
	}
}

// Each row of the pocket but the last lacks one of its columns, so that none are twins.
func pocket(g graph) {
	crowd := min(6, g.n)
	for i := range crowd {
		for j := range crowd - 1 {
			if j != i {
				g.edge(i, j)
			}
		}
	}
	for i := crowd; i < g.n; i++ {
		g.scatter(i, 0, g.n, 0.5)
	}
}
