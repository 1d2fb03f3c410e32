package matrixio

import (
	"errors"
	"math/rand/v2"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestMatrix(t *testing.T) { runCases(t, matrixCases) }
func TestDoubts(t *testing.T) { runCases(t, doubtCases) }

var matrixCases = []readCase{
	{text: "2.500000e+00 0.000000e+00 1.000000e-03\n0.000000e+00 7.000000e+00 0.000000e+00\n", want: numbered2x3}, // numpy.savetxt
	{text: "   2.5000000e+00   0.0000000e+00  -1.5000000e+00\n   0.0000000e+00   7.5000000e+00   0.0000000e+00\n", want: numbered2x3},
	{text: "\"V1\",\"V2\",\"V3\"\n2.5,0,1\n0,7,0\n", want: "1 2 | V1 V2 V3 | 101/010", note: "--format matrix --header"}, // R
	{text: "\"V1\" \"V2\" \"V3\"\n\"1\" 2.5 0 1\n\"2\" 0 7 0\n", want: "1 2 | V1 V2 V3 | 101/010"},
	{text: " (2.5e+00+0.0e+00j)  (0.0e+00+0.0e+00j)  (0.0e+00-1.0e-03j)\n (0.0e+00-0.0e+00j)  (-7.0e+00+-1.0e+00j)  (0.0e+00+0.0e+00j)\n", want: numbered2x3},
	{text: "1+2i,0+0i,0-3i\n0+0i,4+0i,0+0i\n", want: numbered2x3}, // R and MATLAB
	{text: "1+2i,0+0i\n3+0i,0+0i\n", want: "1 2 | 1 2 | 10/10", note: "could also be an edge list"},
	{text: "1+2i,0+0i,0-3i\n0+0i,4+0i,0+0i\n", opts: atMost(5), err: "line 1: --at-most needs a cost for each edge, and \"1+2i\" is none"},
	{text: "3,0,2,0,1\n0,1,4,0,0\n", want: "1 2 | 1 2 3 4 5 | 10101/01100", note: "could also be an edge list"},
	{text: "5 0 7\n0 3 0\n", opts: Options{Format: Matrix}, want: numbered2x3},
	{text: "1.5,#DIV/0!,2\n0,3.5,1\n4,0,0\n", err: "line 1: the value \"#DIV/0!\" is not a number"},
	{text: "1,inf,2\n0,closed,1\n4,0,0\n", err: "line 2: the value \"closed\" is not a number"},
	{text: "1,inf,2\n0,closed,1\n4,0,inf\n", opts: Options{NoEdge: []string{"closed"}}, want: "1 2 3 | 1 2 3 | 101/101/110", note: "so a zero is an edge"},
	{text: "1 5 2 8\n0 7 1 4\n4 0 O 3\n9 2 2 0\n", err: "line 3: the value \"O\" is not a number"},
	{text: "0\n,0,2\n", opts: Options{Format: Matrix, Header: HeaderAbsent}, want: "1 | 1 2 3 | 001", note: "taken as a title"},
	{text: "5 0 7\n0 3\n", opts: Options{Format: Matrix}, err: "line 2: the row has 2 values, and the matrix has 3 columns"},
	{text: "5 0 7\n0 3 high\n", opts: Options{Format: Matrix}, err: "line 2: the value \"high\" is not a number"},
}

var doubtCases = []readCase{
	{text: ",car,bay\n0,31,5\n1,32,6\n2,33,4\n", want: "31 32 33 | 4 5 6 | 010/001/100", note: "could also be a table"},
	{text: ",car,bay\n0,31,5\n1,32,6\n", opts: Options{Format: Edges, IgnoreColumns: []string{"1"}}, want: "31 32 | 5 6 | 10/01"},
	{text: ",0,1\n0,4,19\n1,6,12\n2,15,10\n", want: "4 6 15 | 19 12 10 | 100/010/001", note: `--ignore-column +1`},
	{text: ",0,1\n0,a,p\n1,b,q\n", want: "a b | p q | 10/01", note: `left out: column 1`},
	{text: ",0,1,2\n0,1,5,0.5\n1,1,6,0.25\n", want: "0 1 | 0 1 2 | 111/111", note: "could also be an edge list"},
	{text: ",car,bay\n0,0,1\n1,1,0\n", want: "0 1 | car bay | 01/10", note: "could also be an edge list"},
	{text: "4.0 0.0\n0.0 2.0\n", want: "1 2 | 1 2 | 10/01", note: "could also be an edge list"},
	{text: "Cost,To,From\n3,p,a\n4,q,b\n", want: "a b | p q | 10/01", note: `row label: "From"; column label: "To"; value: "Cost"`},
	{text: "car,bay,days,fee,year\n4,7,5,120,2031\n5,7,4,130,2031\n6,8,1,110,2032\n", want: "4 5 6 | 7 8 | 10/10/01", note: "could also be a table"},
	{text: "source target hours rate\na 0 2 11\nb 1 14 17\nc 1 7 12\n", want: "a b c | 0 1 | 10/01/01", note: "could also be a table"},
	{text: "worker,task,hours,rate\na,0,9,6.5\nb,0,6,6.5\nb,1,4,8.5\n", want: "a b | 0 1 | 10/11", note: `left out: "rate"`},
	{text: "source,target,n\na,1,1\nb,1,1\n", want: "a b | target n | 11/11", note: "could also be an edge list"},
	{text: "job,slot,free\na,p,x\na,q,\n", want: "a | p q | 11", note: `--value-column free`},
	{text: "job,slot,free\na,p,x\na,q,\n", opts: Options{ValueColumn: "free"}, want: "a | p q | 10"},
	{text: "name,slots\na,\"p, q\"\nb,p\nb,q\n", want: "a b | p, q p q | 100/011", note: "counts as one choice"},
	{text: "job,slot\na,p\nb,q\n\nPrinted on,Monday\n", want: "a b Printed on | p q Monday | 100/010/001", note: "line 5: \"Printed on Monday\" is read as data"},
	{text: "who,p,q,r\na,1,-1,1\nb,-1,1,-1\n", want: "a b | p q r | 111/111", note: "--no-edge=-1"},
	{text: "job,slot\na,7\nb,7.0\n", want: "a b | 7 7.0 | 10/01", note: "how a number is written"},
	{text: "who,p,q,r,n\na,1,0,1,2\nb,0,1,0,1\n", want: "a b | p q r n | 1011/0101", note: `"n" adds up the others`},
	{text: "0 3 4\n1 4\n2 3\n3\n4\n", err: "use --format lists"},
	{text: "0,1\n0,x,x\n1,x,\n", want: "0 1 | 0 1 | 11/10", note: "one cell shorter"},
	{text: "0;1\n0;6.5;1\n1;6;0\n", want: "0 1 | 0 1 | 11/10", note: "one cell shorter"},
	{text: "1 2\n2 3 0.5\n3 4 1.5\n", want: "1 2 3 | 2 3 4 | 100/010/001", note: "a table (--format table)"},
	{text: "361,280\nAna,0,1\nBo,1,0\n", want: "Ana Bo | 361 280 | 01/10", note: "one cell shorter"},
	{text: "4;9\n8;9\n", want: "4 8 | 9 | 1/1", note: "could also be a matrix"},
	{text: "car,bay,days\n57,0,1\n57,1,1\n60,0,1\n42,0,1\n", want: "1 2 3 4 | car bay days | 101/111/101/101", note: "could also be an edge list"},
	{text: "4;0;1;1;1\n8;1;1;1;1\n8;0;1;1;1\n", want: "1 2 3 | 1 2 3 4 5 | 10111/11111/10111", note: "could also be an edge list"},
	{text: "0,0\n7,0\n0,0\n0,9\n", want: "0 7 | 0 9 | 11/10", note: "could also be a matrix"},
}

// Every reading looks at every sample, so each must stand lines of any length and content.
func TestRaggedSheetsGetAGraphOrAnError(t *testing.T) {
	cells := []string{"", "", "0", "1", "2", "3", "00", "1.5", "-1", "inf", "NA", "x", "no", "a", "b", "id", "source", "target", "cost", "V1", "V2", "a:", "{}", "#", "->"}
	flags := []Options{
		{}, {}, {}, {Header: HeaderPresent}, {Header: HeaderAbsent}, {IgnoreColumns: []string{"1"}}, {IgnoreColumns: []string{"a"}},
		{LabelColumns: []string{"2"}}, {ValueColumn: "3"}, {Sides: SidesByColor}, atMost(1),
	}
	rng := rand.New(rand.NewPCG(7, 7))
	for range testkit.Rounds(10_000) {
		text, delimiter, opts := "", []string{",", " "}[rng.IntN(2)], flags[rng.IntN(len(flags))]
		opts.Format = []Format{"", "", Edges, Table, Matrix, Lists}[rng.IntN(6)]
		from, width := rng.IntN(4), 1+rng.IntN(5)
		choices := cells[from : from+4+rng.IntN(len(cells)-from-3)]
		for range 1 + rng.IntN(5) {
			if rng.IntN(3) == 0 {
				width = rng.IntN(6)
			}
			line := make([]string, width)
			for k := range line {
				line[k] = choices[rng.IntN(len(choices))]
			}
			text += strings.Join(line, delimiter) + "\n"
		}
		func() {
			defer func() {
				if cause := recover(); cause != nil {
					t.Fatalf("%q with %+v: %v\n%s", text, opts, cause, debug.Stack())
				}
			}()
			var fault *Error
			if g, err := Read(strings.NewReader(text), opts); (g == nil) != errors.As(err, &fault) {
				t.Fatalf("%q with %+v: got %v and %v", text, opts, g, err)
			}
		}()
	}
}
