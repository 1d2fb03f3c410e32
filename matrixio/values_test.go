package matrixio

import (
	"math"
	"strings"
	"testing"
)

func TestCosts(t *testing.T) { runCases(t, costCases) }

func atMost(limit float64) Options { return Options{AtMost: &limit} }

var costCases = []readCase{
	// Forbidden pairs, and what they make of a zero.
	{text: "who,p,q,r\na,0,inf,2\nb,NA,3,-Infinity\n", want: twoByThree, note: "so a zero is an edge; use --drop-zeros"},
	{text: "who,p,q,r\na,4.5,nan,2\nb,0,3,+INF\n", opts: dropZeros, want: twoByThree},
	{text: "who,p,q,r\na,1,NA,1\nb,0,1,na\n", want: twoByThree, note: "so a zero is no edge either; use --keep-zeros"},
	{text: "who,p,q,r\na,1,NA,0\nb,NA,1,NA\n", opts: Options{KeepZeros: true}, want: twoByThree},
	{text: ",p,q,r\na,0,inf,0\nb,inf,0,inf\n", want: twoByThree, note: "so a zero is an edge"},
	{text: ",p,q\na,0,0\nb,0,7\nc,1,inf\n", want: "a b c | p q | 11/11/10", note: "line 4: \"inf\" marks pairs"},
	{text: array + "real general\n2 3\n0\ninf\nNaN\n2.5\n3\nNA\n", want: numbered2x3, note: "so a zero is an edge"},
	{text: array + "real symmetric\n2 2\nInf\n0\n4\n", want: "1 2 | 1 2 | 01/11", note: "so a zero is an edge"},
	{text: "0,inf,2\ninf,3,inf\n", want: numbered2x3, note: "so a zero is an edge"},
	{text: "who,p,q,r\na,1,-1,1\nb,-1,1,-1\n", opts: Options{NoEdge: []string{"-1.0"}}, want: twoByThree},
	{text: "who,p,q,r\na,x,?,x\nb,?,x,\n", opts: Options{Format: Table, NoEdge: []string{"?"}}, want: twoByThree},

	{text: ",p,q,r\na,0,inf,1\nb,inf,1,inf\n", want: twoByThree, note: "so a zero is an edge"},
	{text: ",p,q,r\na,4,0,2\nb,,3,\n", want: twoByThree, note: "both blanks and zeros"},
	{text: ",p,q,r\na,4,,0\nb,,3,\n", opts: Options{KeepZeros: true}, want: twoByThree},

	// Stored entries.
	{text: coordinate + "real general\n1 2 2\n1 1 3\n1 2 inf\n", want: "1 | 1 2 | 11", note: "line 4: every stored entry is an edge, even \"inf\""},
	{text: coordinate + "real general\n1 2 2\n1 1 3\n1 2 Infinity\n", opts: Options{NoEdge: []string{"inf"}}, want: "1 | 1 2 | 10"},
	{text: "*Vertices 2 1\n*Edges\n1 2 inf\n", want: "1 | 2 | 1", note: "--no-edge=inf"},
	{text: coordinate + "real general\n2 2 2\n1 1 3\n2 2 0\n", want: "1 2 | 1 2 | 10/01", note: "line 4: stored zeros count as edges (the file has 1); --drop-zeros"},
	{text: coordinate + "real general\n2 2 2\n1 1 3\n2 2 0\n", opts: Options{KeepZeros: true}, want: "1 2 | 1 2 | 10/01"},

	// The costs 0, 5, 2 and 3, 1, inf in every format that has values, under the limit 2.
	{text: ",p,q,r\na,0,5,2\nb,3,1,inf\n", opts: atMost(2), want: twoByThree},
	{text: ";p;q;r\na;0;2,5;2,0\nb;;1;NA\n", opts: atMost(2), want: twoByThree},
	{text: "0 5.5 2\n3 1 inf\n", opts: atMost(2), want: numbered2x3},
	{text: "job,slot,cost\na,p,0\na,q,5\na,r,2\nb,p,3\nb,q,1\nb,r,inf\n", opts: atMost(2), want: twoByThree},
	{text: "job,slot,year,cost\na,p,2031,0\na,q,2031,5\na,r,2031,2\nb,q,2031,1\n", opts: atMost(2), want: twoByThree, note: `left out: "year"`},
	{text: "a p {'weight': 0}\nq a {'weight': 5}\na r {'weight': np.float64(2.0)}\nb q {'id': 9, 'weight': 1}\n", opts: atMost(2), want: "a b | q p r | 011/100"},
	{text: "% bip posweighted\n% 4 2 3\n1 1 0\n1 2 5\n1 3 2\n2 2 1\n", opts: atMost(2), want: numbered2x3},
	{text: coordinate + "real general\n2 3 6\n1 1 0\n1 2 5\n1 3 2\n2 1 3\n2 2 1\n2 3 inf\n", opts: atMost(2), want: numbered2x3},
	{text: array + "real general\n2 3\n0\n3\n5\n1\n2\ninf\n", opts: atMost(2), want: numbered2x3},
	{text: "t\n3 1 1 1\nrua 2 3 5 0\n(4I2) (5I2) (5F4.1)\n 1 3 5 6\n 1 2 1 2 1\n 0.0 3.0 5.0 1.0 2.0\n", opts: atMost(2), want: numbered2x3},
	{text: "*Vertices 5 2\n*Edges\n1 3 0\n1 4 5\n1 5 2\n2 3 3\n2 4 1\n2 5 inf\n", opts: atMost(2), want: "1 2 | 3 4 5 | 101/010"},
	{text: "*Vertices 5 2\n*Matrix\n0 5 2\n3 1 inf\n", opts: atMost(2), want: "1 2 | 3 4 5 | 101/010"},
	{text: "p asn 5 5\nn 1\nn 2\na 1 3 0\na 1 4 5\na 1 5 2\na 2 3 3\na 2 4 1\n", opts: atMost(2), want: "1 2 | 3 4 5 | 101/010"},
	{text: "DL NR=2 NC=3\nDATA:\n0 5 2\n3 1 inf\n", opts: atMost(2), want: numbered2x3},
	{text: "DL NR=2 NC=3 FORMAT=EL2\nDATA:\n1 1 0\n1 2 5\n1 3 2\n2 2\n", opts: atMost(2), want: numbered2x3, note: "to cost 1"},
	{text: "1,5\n3,2\n", opts: atMost(2), want: "1 2 | 1 2 | 10/01"},
	{text: "010\n101\n", opts: atMost(0), want: numbered2x3},
	{text: "010/101\n", opts: Options{Format: Lines, AtMost: new(float64)}, want: numbered2x3},

	{text: coordinate + "real skew-symmetric\n2 2 1\n2 1 5\n", opts: atMost(2), want: "1 2 | 1 2 | 01/00"},
	{text: ",p,q,r\na,-7,inf,9e99\nb,-inf,1,nan\n", opts: atMost(math.Inf(1)), want: twoByThree},
	{text: "job,slot,hours,rate\na,p,1,9\na,q,9,1\n", opts: atMost(2), want: "a | p q | 10", note: "--value-column"},
	{text: "job,slot,hours,rate\na,p,1,9\na,q,9,1\n", opts: Options{AtMost: atMost(2).AtMost, ValueColumn: "rate"}, want: "a | p q | 01", note: `left out: "hours"`},

	// Files that have no costs.
	{text: coordinate + "pattern general\n1 1 1\n1 1\n", opts: atMost(2), err: "a pattern has none"},
	{text: coordinate + "complex general\n1 1 1\n1 1 1 1\n", opts: atMost(2), err: "complex numbers have no order"},
	{text: "job,slot\na,p\n", opts: atMost(2), err: "line 2: --at-most needs a cost for each edge"},
	{text: ",p,q\na,x,\n", opts: atMost(2), err: "line 2: --at-most needs a cost for each edge, and \"x\" is none"},
	{text: "a,p,q\n", opts: withFlags(asLists, "--no-header", "--at-most=1"), want: "a | p q | 10"},
	{text: "*Vertices 2 1\n*Edgeslist\n1 2\n", opts: atMost(0.5), want: "1 | 2 | 0", note: "line 3: this edge has no weight"},
	{text: "DL NR=1 NC=1 FORMAT=NL2\nDATA:\n1 1\n", opts: atMost(2), err: "a node list has none"},
	{text: "1\n", opts: atMost(math.NaN()), err: "NaN is none"},
}

func TestWeightsAreReported(t *testing.T) {
	for _, file := range []string{
		",p,q\na,1,@\n", "1.0 0 0\n0 @ 0\n0 0 1\n", "job,slot,weight\na,p,@\n", "a p {'weight': @}\n",
		coordinate + "real general\n1 1 1\n1 1 @\n", array + "real general\n1 1\n@\n",
		"t\n3 1 1 1\nrua 1 1 1 0\n(2I2) (1I2) (1F4.1)\n 1 2\n 1\n @\n",
		"*Vertices 2 1\n*Edges\n1 2 @\n", "p asn 2 1\nn 1\na 1 2 @\n", "DL NR=1 NC=1\nDATA:\n@\n",
	} {
		for value, want := range map[string]bool{"1.0": false, "2.5": true} {
			text := strings.Replace(file, "@", value, 1)
			if g, err := Read(strings.NewReader(text), Options{}); err != nil || g.Weighted != want {
				t.Errorf("%q: Weighted is not %v, or %v", text, want, err)
			}
		}
	}
}
