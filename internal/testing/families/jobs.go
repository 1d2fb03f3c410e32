package families

import "math"

// Jobs holds families in the shape of users' jobs.
var Jobs = []Family{
	{"shifts", shifts},           // people who are free for three stretches of a rota
	{"nearby", nearby},           // points in a square, and those seen near each a moment later
	{"skills", skills},           // a worker suits a task if she has all of the skills that it needs
	{"sizes", sizes},             // a load fits most machines that are large enough
	{"classes", classes},         // terms that match within their class, and no others
	{"choices", choices},         // each row picks about 30 columns, some of which are popular
	{"generalists", generalists}, // rows of two or three edges, and a few that can have half of all columns
	{"teams", teams},             // dense, but some teams have more rows than their columns can take
	{"unwanted", unwanted},       // dense, but three columns share two rows: the proof is all other rows
	{"strip", strip},             // a band of 20 to each side, with half of its cells
}

func shifts(g graph) {
	length := max(1, g.n/30)
	for i := range g.n {
		for _, within := range [...]int{i, g.IntN(g.n), g.IntN(g.n)} {
			from := within - g.IntN(length)
			g.fill(i, from, from+length)
		}
	}
}

// A point has about 30 others in its gate.
func nearby(g graph) {
	gate := math.Sqrt(30 / math.Pi / float64(g.n))
	before, after := make([]complex128, g.n), make([]complex128, g.n)
	for k := range g.n {
		before[k] = complex(g.Float64(), g.Float64())
		after[k] = before[k] + complex(gate*(g.Float64()-0.5), gate*(g.Float64()-0.5))
	}
	for i, p := range before {
		for j, q := range after {
			if d := p - q; real(d)*real(d)+imag(d)*imag(d) <= gate*gate {
				g.edge(i, j)
			}
		}
	}
}

// There are 16 skills. A task needs up to three, and its own worker has those and about half of the rest.
func skills(g graph) {
	needs := make([]uint16, g.n)
	for j := range needs {
		for range 3 {
			needs[j] |= 1 << g.IntN(16)
		}
	}
	for i := range g.n {
		has := needs[i] | uint16(g.Uint32())
		for j, need := range needs {
			if need&^has == 0 {
				g.edge(i, j)
			}
		}
	}
}

// There are eight sizes, and a load is a size smaller than its own machine now and then.
func sizes(g graph) {
	for i := range g.n {
		g.edge(i, i)
		size := max(0, 8*i/g.n-g.IntN(4)/3)
		g.scatter(i, (size*g.n+7)/8, g.n, 0.7)
	}
}

func classes(g graph) {
	for from := 0; from < g.n; {
		to := min(g.n, from+1+g.IntN(1+g.n/6))
		for i := from; i < to; i++ {
			g.fill(i, from, to)
		}
		from = to
	}
}

func choices(g graph) {
	for i := range g.n {
		g.edge(i, i)
		for range 30 {
			x := g.Float64()
			g.edge(i, int(x*x*float64(g.n)))
		}
	}
}

func generalists(g graph) {
	for i := range g.n {
		g.edge(i, i)
		for range 1 + g.IntN(2) {
			g.edge(i, g.IntN(g.n))
		}
		if i%50 == 0 {
			g.scatter(i, 0, g.n, 0.5)
		}
	}
}

// Each of five teams has a fifth of the columns, and a row belongs to one team by chance.
func teams(g graph) {
	for i := range g.n {
		team := g.IntN(5)
		g.scatter(i, team*g.n/5, (team+1)*g.n/5, 0.6)
	}
}

func unwanted(g graph) {
	few := min(3, g.n)
	for i := range g.n {
		if g.scatter(i, few, g.n, 0.3); i < few-1 {
			g.fill(i, 0, few)
		}
	}
}

func strip(g graph) {
	for i := range g.n {
		g.edge(i, i)
		g.scatter(i, max(0, i-20), min(g.n, i+21), 0.5)
	}
}

// Rejects holds families in which few graphs or none have a perfect matching, for a small reason.
var Rejects = []Family{
	{"emptyrow", emptyRow}, // dense, but for one empty row
	{"emptycol", emptyCol}, // the same with a column
	{"twins", twins},       // three rows share two columns, and the others have a fifth of all
	{"below", below},       // each edge with chance (ln n - 1.5)/n, where a few lines are empty
}

func emptyRow(g graph) {
	for i := 1; i < g.n; i++ {
		g.scatter(i, 0, g.n, 0.5)
	}
}

func emptyCol(g graph) {
	for i := range g.n {
		g.scatter(i, 1, g.n, 0.5)
	}
}

func twins(g graph) {
	few := min(3, g.n)
	for i := range few {
		g.fill(i, 0, few-1)
	}
	for i := few; i < g.n; i++ {
		g.scatter(i, 0, g.n, 0.2)
	}
}

func below(g graph) { g.uniform(max(0.1, math.Log(float64(g.n))-1.5) / float64(g.n)) }
