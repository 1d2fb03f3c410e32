package matrixio

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/files"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// costsOf returns each entry of a file's lists as row:column=cost.
func costsOf(text string, opts Options) (string, error) {
	opts.Costs = true
	g, err := Read(strings.NewReader(text), opts)
	if err != nil {
		return "", err
	} else if g.Matrix != nil || g.Weighted || len(g.Costs) != len(g.Sparse.Index) {
		return "", fmt.Errorf("a graph with costs is held as %+v", g)
	}
	var entries []string
	for i := range g.Rows() {
		for k := g.Sparse.Start[i]; k < g.Sparse.Start[i+1]; k++ {
			entries = append(entries, fmt.Sprintf("%s:%s=%g", g.RowLabel(i), g.ColLabel(int(g.Sparse.Index[k])), g.Costs[k]))
		}
	}
	return strings.Join(entries, " "), nil
}

func TestCostsAreKept(t *testing.T) {
	const named, numbered, inOneRange = "a:p=0 a:q=-2.5 b:q=1e-12", "1:1=0 1:2=-2.5 2:2=1e-12", "1:3=0 1:4=-2.5 2:4=1e-12"
	for _, c := range []readCase{
		{text: ",p,q\na,0,-2.5\nb,inf,1e-12\n", want: named},
		{text: ";p;q\na;0;-2,5\nb;;1e-12\n", want: named},
		{text: ",p,q\na,0,-2.5\nb,never,1e-12\n", opts: Options{NoEdge: []string{"never"}}, want: named},
		{text: ",p,q\na,0,-2.5\nb,7,1e-12\n", opts: atMost(6), want: named},
		{text: ",p,q\na,0,1.79769e+308\nb,1e999,-1e999\n", opts: dropZeros, want: "a:q=1.79769e+308"},
		{text: "job,slot,cost\na,p,0\nb,q,1e-12\nb,p,NA\na,q,-2.5\n", want: named},
		{text: "job,slot,days,fee\na,p,1,0\nb,q,1,1e-12\nb,p,1,\na,q,1,-2.5\n", opts: Options{ValueColumn: "fee"}, want: named},
		{text: "a p {'weight': 0}\na q {'weight': -2.5}\nb q {'weight': 1e-12}\n", want: named},
		{text: "source,target,weight\n2,2,1e-12\n1,2,-2.5\n1,1,0\n", want: numbered},
		{text: "2 2 3\n2 2 1e-12\n1 2 -2.5\n1 1 0\n", want: numbered},
		{text: "% bip\n% 3 2 2\n2 2 1e-12\n1 2 -2.5\n1 1 0\n", want: numbered},
		{text: "0 -2.5\nNaN 1e-12\n", want: numbered},
		{text: coordinate + "real general\n2 2 4\n2 2 1D-12\n1 2 -2.5\n1 1 0\n2 1 inf\n", want: numbered},
		{text: array + "real general\n2 2\n0\ninf\n-2.5\n1e-12\n", want: numbered},
		{text: "t\n3 1 1 1\nrua 2 2 3 0\n(3I2) (3I2) (3E8.1)\n 1 2 4\n 1 1 2\n 0.0E+00     -25 1.0E-12\n", want: numbered},
		{text: "DL NR=2 NC=2\nDATA:\n0 -2.5 NA 1e-12\n", want: numbered},
		{text: "DL NR=2 NC=2 FORMAT=EL2\nDATA:\n1 1 0\n2 2 1e-12\n1 2 -2.5\n", want: numbered},
		{text: "*Vertices 4 2\n*Edges\n1 3 0\n4 1 -2.5\n2 4 1e-12\n", want: inOneRange},
		{text: "*Vertices 4 2\n*Matrix\n0 -2.5\ninf 1e-12\n", want: inOneRange},
		{text: "p asn 4 3\nn 1\nn 2\na 1 3 0\na 2 4 1e-12\na 1 4 -2.5\n", want: inOneRange},
		{text: `{"a": {"p": 0, "q": -2.5}, "b": {"p": null, "q": 1e-12}}`, want: named},
		{text: "2\n0 -2.5 inf\n1e-12\n", want: numbered},
		{text: files.NumPy("<f8", "2, 2", 0, -2.5, math.NaN(), 1e-12), want: numbered},
		{text: sparseArchive("coo", "row", files.NumPy("<i4", "3,", 1, 0, 0), "col", files.NumPy("<i4", "3,", 1, 1, 0), "data", files.NumPy("<f4", "3,", 1e-12, -2.5, 0), "shape", files.NumPy("<i8", "2,", 2, 2)), want: numbered},
		{text: ";p;q\na;1.800;12,5\n", want: "a:p=1800 a:q=12.5"},
		{text: ";p;q\na;good;12,5\n", opts: flags("--word=good=1.125"), want: "a:p=1.125 a:q=12.5"},
		{text: "01\n10\n", want: "1:1=0 1:2=1 2:1=1 2:2=0"},
		{text: coordinate + "real symmetric\n2 2 2\n1 1 3\n2 1 5\n", want: "1:1=3 1:2=5 2:1=5"},
		{text: array + "real skew-symmetric\n2 2\n5\n", want: "1:1=0 1:2=-5 2:1=5 2:2=0"},

		{text: "job,slot,cost\na,p,4\na,p,9\na,q,1\na,p,2\na,q,1\n", want: "a:p=2 a:p=9 a:q=1"},
		{text: "name,first,second,third\na,q,p,q\nb,,,p\n", opts: asLists, want: "a:q=1 a:p=2 b:p=3"},
		{text: "a: p q\nb: q\n", opts: asLists, want: "a:p=1 a:q=2 b:q=1"},
		{text: "name,rank,first,second\na,7,p,q\n", opts: withFlags(asLists, "--ignore-column=rank", "--at-most=1"), want: "a:p=1"},

		{text: "job,slot\na,p\n", err: "line 2: --minimize or --maximize needs a cost for each edge"},
		{text: ",p,q\na,x,\n", err: `"x" is none`},
		{text: coordinate + "pattern general\n1 1 1\n1 1\n", err: "a pattern has none"},
	} {
		if got, err := costsOf(c.text, c.opts); got != c.want || c.err != "" && (err == nil || !strings.Contains(err.Error(), c.err)) {
			t.Errorf("%q: got %q and %v, want %q%s", c.text, got, err, c.want, c.err)
		}
	}
}

// So many entries are merged with the earlier ones before the file ends.
func TestCostsOfManyRepeats(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: reads millions of lines")
	}
	const n, entries = 9, 1<<21 + 50_000
	r, file := testkit.Rand(1), fmt.Appendf(nil, "%sinteger general\n%d %[2]d %d\n", coordinate, n, entries+2*n*n)
	var want []string
	for k := range n * n {
		file = fmt.Appendf(file, "%d %d %d\n", k/n+1, k%n+1, -k-1)
		want = append(want, fmt.Sprintf("%d:%d=%d %[1]d:%[2]d=%[4]d", k/n+1, k%n+1, -k-1, k+10))
	}
	for range entries {
		file = append(file, '1'+byte(r.IntN(n)), ' ', '1'+byte(r.IntN(n)), ' ', '1'+byte(r.IntN(n)), '\n')
	}
	for k := range n * n {
		file = fmt.Appendf(file, "%d %d %d\n", k/n+1, k%n+1, k+10)
	}
	if got, err := costsOf(string(file), Options{}); got != strings.Join(want, " ") {
		t.Errorf("got %s and %v", got, err)
	}
}

func TestRankedChoicesAreWeights(t *testing.T) {
	for text, want := range map[string]bool{"a,p\nb,p\n": false, "a,p,q\nb,p\n": true} {
		if g, err := Read(strings.NewReader(text), asLists); err != nil || g.Weighted != want {
			t.Errorf("%q: Weighted is not %v, or %v", text, want, err)
		}
	}
}
