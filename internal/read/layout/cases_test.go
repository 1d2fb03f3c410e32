package layout

import (
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/internal/testing/sheets"
)

// A testCase is a sheet with its outcome.
type testCase struct{ text, flags, want string }

func (c testCase) sheet() sheets.Sheet {
	return sheets.Sheet{Text: c.text, Flags: strings.Fields(c.flags)}
}

var cases = []testCase{
	{"1.0,2.0\n3.0,1.0\n", "", "matrix data xx, edges data RC, table names Rx !"},
	{"1,5\n3,2\n", "--at-most", "matrix data xx"},
	{"9 9 2\n1 2\n3\n", "", "lists data Rcc !"},
	{"a: p, q\nb: r, s\n", "", "lists data Rc !"},
	{",task,cost\n1,0,0\n2,1,1\n3,1,0\n", "", "table names Rxx, edges names _RC"},
	{"car,bay,days\n57,0,1\n57,1,1\n60,0,1\n42,0,1\n", "", "matrix names xxx, table names Rxx, edges unsure RCv"},
	{"0,1,2,3\n1,0,1,0\n1,1,0,1\n0,0,1,0\n0,1,0,1\n", "", "matrix names xxxx, matrix data xxxx"},
	{"0 1 2\n2.5 7.25 2.5\n0 0.5 0\n", "", "matrix names xxx, matrix data xxx"},
	{"0 1 2 3\n120 120 900 120\n", "", "matrix data xxxx, edges unsure RCv-, matrix names xxxx, table data Rxxx !"},
	{"V1,V2,V3,V4\n" + strings.Repeat("0,0,1,1\n1,1,0,1\n", 5), "", "matrix names xxxx, table names Rxxx, table names Rxx_"},
	{"V1,V2,V3\n" + strings.Repeat("1,0,0\n1,1,0\n0,0,1\n", 4), "", "table names Rxx, matrix names xxx"},
	{"id,name,p,q,r\n0,a,70,90,71\n1,b,71,71,90\n", "", "table names _Rxxx, edges unsure RCv--, edges names _RCv-"},
	{"who 31 17 48\n1 7.25 0 0\n2 7.25 0 2.5\n", "", "table names Rxxx, table data Rxxx !"},
	{"31,17\n101,1,1\n102,0,1\n103,1,0\n", "", "table cornerless Rxx, edges unsure RCv, lists unsure Rcc !"},
	{"1 4 5 9 3\n1 5 2 8 3\n1 6 7 7 2\n1 7 7 7 2\n2 4 3 9 2\n2 6 5 8 4\n2 7 5 8 4\n3 4 2 2 2\n3 5 8 1 6\n3 7 4 4 9\n4 5 1 1 2\n4 6 3 3 3\n", "", "edges data RCv--, matrix data xxxxx"},

	{"1 2\n1 3\n2 4\n", "", "edges data RC, matrix data xx"},

	// What programs write.
	{"row,col\na,p\n", "", "edges names RC"},
	{"row\\col,p\na,1\n", "", "table names Rx"},
	{"% bip unweighted\n% 1 2 2\n1 2 5\n", "--format=edges", "from 3: edges data RCv"},
	{"% sym unweighted\n1\t2 5\n", "--format=edges", "from 2: edges data RCv"},
	{"# made by a script\nPlan\na;p;{'w': 1, 'c': 2}\n", "--format=edges", "from 3: edges data RCv"},
	{"sep=;\nLee, Ann;p\nLi, Bo;p\n", "", "from 2: edges data RC"},

	// Flags that say what the cells mean.
	{"name,shift\na,p;q\nb,q;r\n", "--split=;", "edges unsure RC"},
	{"name,p,q,r\na,Yes,OK,OK\nb,OK,No,OK\n", "--word=OK", "table names Rxxx"},
	{"7.5,B,B\nB,1,2.5\n", "--no-edge=B", "matrix data xxx"},
	{"job,slot,room,bid\na,p,hall,no\n", "--no-edge=no", "edges unsure RC-v, lists names Rccc !, edges names -RCv"},
	{"p q sum\na 1 0 1\nb 0 1 1\n", "--ignore-column=sum", "table names Rxx_"},
	{"Spring plan\n\nfruit colour\na p\nb q\na q\n", "--header --label-column=fruit", "from 3: edges names RC"},

	// Faults.
	{"Vote,,,\n,Fri,,Sat\n,am,pm,am\nIvy,OK,,\nKit,,OK,OK\n", "", "line 2: the header takes several lines, and no flag reads that; leave one line that gives each column a name of its own"},
	{strings.Repeat("p,", text.MaxCells) + "\n", "", "line 1: the line is past the limit of 1048576 cells"},
	{"a,p\n", "--ignore-column=1 --ignore-column=2", "line 1: --ignore-column leaves no column"},
	{"\"a" + strings.Repeat("\nb", 3*text.BufferSize) + "\"\n", "", "line 1: a quote opens here and runs on for too long; is it out of place?"},

	// Bounds for the vertices a and b.
	{"a,2\nb,inf\n", "--bounds", "data R>"},
	{"z,1,2\n", "--bounds", "data R<>"},
	{"a,two\nb,2\n", "--bounds", "data R>"},
	{",0\na,2\n", "--bounds", "names R>"},
	{"min,max\na,1,2\n", "--bounds", "cornerless R<>"},
	{",room,seats,course\n0,9,2,a\n", "--bounds", "names -->R"},
	{"course,max\n", "--bounds", "line 1: there are no bounds below the header"},
	{"min,max\n1,2\n", "--bounds", "line 1: the header has no column for the labels"},
	{"a,1,2,3\n", "--bounds", "line 1: a line must be label,max or label,min,max, unless a header names the columns min and max"},
}

func TestCases(t *testing.T) {
	for _, c := range cases {
		if got := outcome(c.sheet()); got != c.want {
			t.Errorf("%.200q %s: got %q, want %q", c.text, c.flags, got, c.want)
		}
	}
}

func TestDigitsAreToldFromSheets(t *testing.T) {
	for file, want := range map[string]bool{
		"101\n010\n": true, "0 1\n1 0\n": true, "My matrix\n1 0 1\n0 1 0\n": true, "Plan\n10\n01\n": true, "101\n0l0\n111\n": true, "#Dim:\n#0101\n": true,
		"p q r\n1 0 1\n": false, "1 0 2\n0 1 1\n1 1 0\n": false, "#,p\n1,0\n": false, "1 1 1\n0 0\n": false, "# nothing\n": false, "a\nb\nc\n": false,
	} {
		if got := IsDigits(source(file)); got != want {
			t.Errorf("%q: got %v", file, got)
		}
	}
}

func TestTheWholeFileSettlesTheFirstLine(t *testing.T) {
	for _, c := range []struct {
		file, recurs string
		want         Top
		note         string
	}{
		{"fruit,color\na,p\n", "a", Names, "is taken as the header"},
		{"fruit,color\na,p\n", "color", Data, ""},
		{"job,slot\na,p\n", "a", Names, ""},
		{"job,slot\na,p\n", "job", Data, "looks like a header"},
	} {
		s, _ := Open(source(c.file), Hints{})
		readings, _ := s.Readings()
		readings[0].Settle(func(name string) bool { return name == c.recurs })
		if note := readings[0].Doubt; readings[0].Top != c.want || !strings.Contains(note, c.note) || (note == "") != (c.note == "") {
			t.Errorf("%q where %q recurs: got %v and the note %q", c.file, c.recurs, readings[0].Top, note)
		}
	}
}
