package layout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// accountOf takes every other reading for a rival, and a first line in doubt for a header.
func accountOf(t *testing.T, file, flags string) Account {
	src, hints := source(file), hintsOf(strings.Fields(flags))
	src.Guessed = hints.Format == ""
	if IsEdgeList(src.Head()) {
		hints.Format = Edges
	}
	s, err := Open(src, hints)
	if err != nil {
		t.Fatal(err)
	}
	readings, err := s.Readings()
	if err != nil {
		t.Fatal(err)
	}
	readings[0].Settle(func(string) bool { return false })
	return Account{s, readings[0], append([]*Reading(nil), readings[1:]...)}
}

func TestAccounts(t *testing.T) {
	for _, c := range []struct{ file, flags, note, pins string }{
		{"job,slot\na,p\n", "", "", "--format edges --delimiter comma --header --label-column job --label-column slot"},
		{"row,col\n", "", "", "--format edges --header --label-column row --label-column col"},
		{"% bip\n% 1 1 1\n1 1 5\n", "", "", "--format edges"},
		{"a p {'km': 5}\n", "--value-column=km", "", "--format edges --delimiter space --no-header --value-column km"},
		{"a -> p\na -> q\n", "", "", "--format edges --delimiter space --no-header"},
		{"p q\na 1 0\nb 0 1\n", "--format=table", "", "--format table --delimiter space --header --label-column 1"},
		{"Plan for May\n\na p\nb p\nb q\n", "", "", "--format edges --delimiter space --label-column 1 --label-column 2"},
		{
			"job;slot;my days;fee\na;p;1;2\n", "--at-most",
			`read as an edge list (row label: "job"; column label: "slot"; value: "my days"; left out: "fee"); ` +
				`it could also be a table where the column "slot" holds words (--format table --ignore-column slot); if this is right, ` +
				"--format edges --header --label-column job --label-column slot --value-column 'my days' settles it; see bitmatch inspect",
			"--format edges --delimiter semicolon --header --label-column job --label-column slot --value-column 'my days'",
		},
		{
			",0,1\n0,4,19\n1,6,12\n2,15,10\n", "",
			`read as an edge list (row label: "0"; column label: "1"; left out: column 1); it could also be a table (--format table); ` +
				"if this is right, --format edges --header --ignore-column +1 settles it; see bitmatch inspect",
			"--format edges --delimiter comma --header --label-column 2 --label-column 3 --ignore-column +1",
		},
		{
			"who,one,two\na,p,q\n", "--format=lists",
			`read as a row and its choices on each line (row label: "who"; choice: "one", "two"); the first line ("who", "one") is taken as the header, ` +
				"since its labels appear nowhere else; use --no-header if it is data, or --header; if this is right, --header --label-column who settles it; " +
				"--ignore-column leaves a column out; see bitmatch inspect",
			"--format lists --delimiter comma --header --label-column who",
		},
	} {
		a, note := accountOf(t, c.file, c.flags), ""
		if a.IsOwed() {
			note = a.Note()
		}
		if pins := strings.Join(a.Pins(true), " "); note != c.note || pins != c.pins {
			t.Errorf("%q %s: got the note\n%s\nand the flags %s", c.file, c.flags, note, pins)
		}
	}
}

func TestFlagsOfRivals(t *testing.T) {
	for file, want := range map[string]string{
		"who,course,grade\nAna,101,A\nBo,103,B\n": "an edge list between other columns (--format edges --label-column who --label-column grade)",
		"who,age,p\na,33,x\nb,41,\n":              "(--format table --ignore-column age)",
		"who,200,207\na,3.5,0.0\nb,0.0,1.5\n":     "(--format table --no-header)",
		"0 1 2 3\n120 120 900 120\n":              "(--format matrix --header)",
	} {
		if got := Alternatives(accountOf(t, file, "").Rivals); !strings.Contains(got, want) {
			t.Errorf("%q: got %s", file, got)
		}
	}
}

func TestWhatAReaderAsks(t *testing.T) {
	a := accountOf(t, "job,slot,free\na,p,x\na,q,\n", "")
	r, other := a.Reading, a.Sheet.AsEdges()[0]
	got := fmt.Sprintln(r.NameOf(2), r.NameOf(3), r.MaySay, r.CellAs(ColLabel, &r.Sample[1]), r.CellAs(Max, &r.Sample[1]) == "", r.RowsAreDistinct(), other.Roles)
	if want := "free 4 [2] p true false [row label column label left out]\n"; got != want {
		t.Errorf("got %s", got)
	}
	if r = accountOf(t, "p q\na 1 0\nb 0 1\n", "").Reading; r.Heading(0) != "" || r.Heading(2) != "q" {
		t.Errorf("without a corner the headings are %q and %q", r.Heading(0), r.Heading(2))
	}
}

func TestLikelyMarks(t *testing.T) {
	for cells, want := range map[string]string{"p,q\nb,q,p": "", "Yes,OK\nb,OK,No": "OK", "OK,OK": "OK", "1st choice,\nb,,1st choice": "1st choice"} {
		if got := accountOf(t, "name,Mon,Tue\na,"+cells, "").Sheet.LikelyMark(); got != want {
			t.Errorf("%q: got %q", cells, got)
		}
	}
}

func TestScanSkipsTheTitleAndTheMargin(t *testing.T) {
	src, said := source(",Plan\n\n,job,slot\n,#1,p\n"+strings.Repeat(",a,p\n", SampleSize)+"b,q\n"), ""
	src.Tell = func(note error) { said += note.Error() + "\n" }
	s, _ := Open(src, Hints{})
	var got []string
	for s.Scan() {
		got = append(got, strings.Join(s.Cells, " "))
	}
	if len(got) != 2+SampleSize || got[0] != "job slot" || !strings.Contains(said, `line 4: "#1" is read as a label`) || !strings.Contains(fmt.Sprint(s.Fault), "blank above it") {
		t.Errorf("got %d records, the notes %q and %v", len(got), said, s.Fault)
	}
}

func TestFilesThatOnlyLookLikeSheets(t *testing.T) {
	for file, want := range map[string]bool{
		"2\n4 9 2\n7\n": true, "2\n4 9\n2 7\n": true, "2\n4\n9\n2\n7\n": true, "# n\n200\n" + strings.Repeat("17 4 25 9\n", 200*200/4): true,
		"2\n4 9 2\n": false, "2\n4 9 2 7 1\n": false, "2\n4 9 2 z\n": false, "2 4\n9 2 7\n": false, "10\n" + strings.Repeat("01\n", 100): false,
	} {
		if got := IsCountedMatrix(source(file)); got != want {
			t.Errorf("%.40q: IsCountedMatrix is %v", file, got)
		}
	}
	if RefusePrefLib([]byte("# DATA TYPE: soi\n")) == nil || RefusePrefLib([]byte("# DATA TYPE: social\n")) != nil {
		t.Error("PrefLib is not told from a comment")
	}
	log := &text.Log{Wrap: func(_ int, cause error) error { return cause }}
	if RefuseTallHeader([]byte(",Fri,,Sat\n,am,pm,am\nIvy,OK,,\nKit,,OK,\n"), log) == nil || RefuseTallHeader([]byte(",am,pm\nIvy,OK,\n"), log) != nil {
		t.Error("a header of two lines is not told from one of one")
	}
}

func TestOddChoices(t *testing.T) {
	for rows, want := range map[string]string{
		"a,p,q,\nb,q,,by bike": "three", "a,4,p\nb,9,q": "one", "a,p,q,r\nb,q,r,p": "", "a,p,q\nb,r,s": "", "a,1,2\nb,3,4": "",
	} {
		if got := accountOf(t, "name,one,two,three\n"+rows, "--format=lists --header").OddChoice(); got != want {
			t.Errorf("%q: got %q, want %q", rows, got, want)
		}
	}
}
