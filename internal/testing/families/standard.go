package families

import "math"

// Standard holds the eleven families that the headline figures are means over.
var Standard = []Family{
	{"paper", paper},         // the paper's generator: a random number of random edges
	{"dense", dense},         // each edge with chance 1/2
	{"thin", thin},           // each edge with chance 1/20, and at least 6/n
	{"threshold", threshold}, // each edge with chance (ln n + 1)/n, where about half have a perfect matching
	{"planted", planted},     // a perfect matching and three random edges a row
	{"band", band},           // a full band, n/100 (at least 2) to each side of the diagonal
	{"hall", hall},           // dense, but half the rows share one column too few
	{"triangle", triangle},   // a diagonal and half the cells above it: forced moves find its one matching
	{"triangle2", triangle2}, // the same, with no forced move at either end
	{"blocks", blocks},       // block triangular, with ten blocks
	{"cycle", cycle},         // one long cycle and a random chord a row: long augmenting paths
}

func paper(g graph) {
	draws := int64(1+g.IntN(g.n)) * int64(1+g.IntN(g.n))
	for range draws {
		g.edge(g.IntN(g.n), g.IntN(g.n))
	}
}

func dense(g graph) { g.uniform(0.5) }

func thin(g graph) { g.uniform(max(0.05, 6/float64(g.n))) }

func threshold(g graph) {
	n := float64(g.n)
	g.uniform((math.Log(n) + 1) / n)
}

func planted(g graph) {
	for i := range g.n {
		for _, j := range [...]int{i, g.IntN(g.n), g.IntN(g.n), g.IntN(g.n)} {
			g.edge(i, j)
		}
	}
}

func band(g graph) {
	reach := max(2, g.n/100)
	for i := range g.n {
		g.fill(i, i-reach, i+reach+1)
	}
}

func hall(g graph) {
	crowd, chance := g.n/2, max(0.25, 8/float64(g.n))
	for i := range crowd {
		g.scatter(i, 0, crowd-1, chance)
	}
	for i := crowd; i < g.n; i++ {
		g.scatter(i, 0, g.n, chance)
	}
}

func triangle(g graph) {
	for i := range g.n {
		g.edge(i, i)
		g.scatter(i, i+1, g.n, 0.5)
	}
}

func triangle2(g graph) {
	triangle(g)
	if g.n >= 2 {
		for _, corner := range [...]int{0, g.n - 2} {
			g.edge(corner, corner+1)
			g.edge(corner+1, corner)
		}
	}
}

func blocks(g graph) {
	const count = 10
	start := 0 // of the block that row i lies in
	for i := range g.n {
		if count*i/g.n != count*start/g.n {
			start = i
		}
		g.edge(i, i)
		g.scatter(i, start, g.n, 0.1)
	}
}

func cycle(g graph) {
	for i := range g.n {
		for _, j := range [...]int{i, (i + 1) % g.n, g.IntN(i + 1)} {
			g.edge(i, j)
		}
	}
}
