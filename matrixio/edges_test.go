package matrixio

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/read/layout"
)

func TestEdges(t *testing.T) { runCases(t, edgeCases) }

var edgeCases = []readCase{
	// The header.
	{text: "source,target\na,p\nb,q\n", want: "a b | p q | 10/01"},
	{text: "Worker ID,task_name\na,p\nb,q\n", want: "a b | p q | 10/01"},
	{text: "node1 node2\na p\nb q\n", want: "a b | p q | 10/01"},
	{text: "#from to\na p\nb q\n", want: "a b | p q | 10/01"},
	{text: "fruit,color\na,p\nb,q\n", want: "a b | p q | 10/01", note: "line 1: the first line (\"fruit\", \"color\") is taken as the header"},
	{text: "worker1,job1\nworker2,job2\n", want: "worker2 | job2 | 1", note: "--no-header"},
	{text: "workerA,jobA\nworkerB,jobB\n", want: "workerB | jobB | 1", note: "--no-header"},
	{text: "fruit,color\na,p\n", opts: Options{Header: HeaderPresent}, want: "a | p | 1"},
	{text: "fruit,color\na,p\n", opts: Options{Header: HeaderAbsent}, want: "fruit a | color p | 10/01"},
	{text: "a,p\nb,p\n", want: "a b | p | 1/1"},
	{text: "a,p\nb,p\n", opts: Options{Header: HeaderPresent}, want: "b | p | 1"},
	{text: "student,project\nteacher,project\n", want: "teacher student | project | 1/1", note: "looks like a header"},
	{text: "job,slot\na,p\njob,slot\nb,q\n", want: "a b | p q | 10/01", note: "line 3: the header comes again"},
	{text: "job,slot\n", want: " |  | ", note: "no rows below the header"},
	{text: "a,p\nb,q\nteam,room\nc,r\n", opts: Options{Header: HeaderAbsent}, want: "a b team c | p q room r | 1000/0100/0010/0001"},

	// The sides are separate name spaces, and further columns count for nothing.
	{text: "a,b\nb,a\na,a\n", want: "a b | b a | 11/01"},
	{text: "a,x\nb,y\na,y\n", want: "a b | x y | 11/01"},
	{text: "a,x,1\nb,y,1\na,y,0\n", want: "a b | x y | 11/01", note: "line 3: every line is an edge, even with \"0\""},
	{text: "Worker:,Task:\na,p\nb,q\n", want: "a b | p q | 10/01"},
	{text: "% bip\n% 1 2 1\n1 1\n", want: "1 2 | 1 | 1/0"},
	{text: "p,q,r\na,x,1\nb,y,2\n", want: "a b | x y | 10/01", note: "taken as the header"},
	{text: "userId,movieId,rating,timestamp\n7,10,4.5,99\n8,11,3,98\n", want: "7 8 | 10 11 | 10/01", note: `value: "rating"; left out: "timestamp"`},
	{text: "emp,desk,cost\nAna,101,5\nBo,102,3\n", opts: Options{Header: HeaderPresent}, want: "Ana Bo | 101 102 | 10/01", note: `could also be a table`},
	{text: "5 7 0.5\n5 8 1.5\n6 8 2\n6 7 2\n", want: "5 6 | 7 8 | 11/11", note: `value: column 3`},
	{text: "2 1\n1 2\n1 1\n", want: "1 2 | 1 2 | 11/10", note: `could also be a matrix`},
	{text: "007,p\n7,p\n", want: "007 7 | p | 1/1"},
	{text: ",source,target\n0,5,7\n1,6,8\n", want: "5 6 | 7 8 | 10/01", note: `row label: "source"; column label: "target"; left out: column 1`},
	{text: "\"\",\"who\",\"what\"\n\"1\",\"a\",\"p\"\n", want: "a | p | 1", note: `left out: column 1`},
	{text: "no,job,slot\n1,a,p\n", opts: Options{IgnoreColumns: []string{"No"}}, want: "a | p | 1"},
	{text: "job,slot\na,p\nb,\n,q\n", want: "a b | p q | 10/00", note: "line 3: the second cell is blank"},

	// Delimiters, quotes and comments.
	{text: "job;slot\nLee, Ann;p\nLi, Bo;q\n", want: "Lee, Ann Li, Bo | p q | 10/01"},
	{text: "job,slot,tags\na,p,u;v\na,q,u;w\n", want: "a | p q | 11", note: `left out: "tags"`},
	{text: "a;p;1,5\na;q;2,5\n", want: "a | p q | 11", note: `value: column 3`},
	{text: "a p 1,5\na q 2,5\n", want: "a | p q | 11", note: "--delimiter"},
	{text: "a,b;p\na,b;q\n", want: "a,b | p q | 11", note: "both a semicolon and a comma"},
	{text: "a,b;p\na,b;q\n", opts: Options{Delimiter: ','}, want: "a | b;p b;q | 11"},
	{text: "a,\tp\na,\tq\n", want: "a | p q | 11"},
	{text: "job,slot\na,1\nb,0\n", want: "a b | 0 1 | 01/10", note: "could also be a table (--format table)"},
	{text: "user,item,when\n1,10,5\n1,11,3\n", want: "1 | 10 11 | 11", note: `value: "when"`},
	{text: "job,slot,remark\na,p,fine\na,q,late\n", want: "a | p q | 11", note: `left out: "remark"`},
	{text: "Ann Lee\troom 1\nAnn Lee\troom 2\n", want: "Ann Lee | room 1 room 2 | 11"},
	{text: "Ann Lee,room 1\nAnn Lee,room 2\n", want: "Ann Lee | room 1 room 2 | 11"},
	{text: "\"Ann Lee\"  p\n\"Ann Lee\"  q\n", want: "Ann Lee | p q | 11"},
	{text: "a,\"p;q\"\na,\"r;s\"\n", want: "a | p;q r;s | 11"},
	{text: "| job | slot |\n|---|---|\n| a | p |\n", want: "a | p | 1"},
	{text: "job,slot\n\"say \"\"hi\"\"\" , \"p,q\"\n\"Big\" Joe,5\" disk\n", want: "say \"hi\" \"Big\" Joe | p,q 5\" disk | 10/01", note: "counts as one choice"},
	{text: "job,slot\n\"a\nb\",p\n", want: "a\nb | p | 1", note: "line 2: the row label \"a\\nb\" runs over several lines"},
	{text: "# made by hand\njob,slot\n% more\n#note\n\"#1\",p\n", want: "#1 | p | 1"},
	{text: "job,slot\n#1,p\n", want: "#1 | p | 1", note: "\"#1\" is read as a label"},
	{text: "job,slot\n# 1,p\na,q\n", want: "a | q | 1", note: "line 2: \"# 1,p\" is skipped as a comment"},
	{text: "job,slot\nLee, Ann,p\nb,q\n", want: "Lee b | Ann q | 10/01", note: "line 2: this line has 3 cells"},
	{text: "job slot\nAnn Lee p\nb q\n", want: "Ann b | Lee q | 10/01", note: "line 2: this line has 3 cells"},
	{text: "job,slot\nAnn,p\nann,q\n", want: "Ann ann | p q | 10/01", note: "line 3: the row labels \"Ann\" and \"ann\" differ only"},
	{text: "job,slot\na,Room 1\nb,Room  1\n", want: "a b | Room 1 Room  1 | 10/01", note: "differ only"},
	{text: "job,slot\nZo\u00eb,p\nZoe\u0308,q\nZo\xeb,r\n", want: "Zoë | p q r | 111", note: `line 4: this line is not UTF-8`},
	{text: "job,slot\n'=1+1,'tis\n", want: "=1+1 | 'tis | 1"},
	{text: "job,slot\na,p\nb\n", err: "line 3: an edge needs two labels separated by a comma"},
	{text: "job,slot\na,\"p\nb,q\n", err: "line 2: a quote opens here and is never closed"},
	{text: "job,slot\n\"a,b\"c,p\n", err: "line 2: a quote opens here, and text follows"},
	{text: "job,slot,note\na,p,\n,,late\n", err: "line 3: the first two cells"},

	// Other programs' and people's ways to write an edge.
	{text: "a p {'w': 3, 'c': 2}\nb q {'w': 3, 'c': 1}\nc q {}\n", want: "a b c | p q | 10/01/01", note: "2 components"},
	{text: "a -> p\na -> q\nb -> q\n", want: "a b | p q | 11/01"},
	{text: "| job | slot |\n|-|:-:|\n| a | p |\n", want: "a | p | 1"},
	{text: "job,slot\r\r\na,p\r\r\nb\r\r\n", err: "line 3: an edge needs two labels"},

	// Files that only look like edges.
	{text: "Id,Source,Target\n1,a,p\n2,a,q\n", want: "a | p q | 11", note: `--ignore-column Id`},
	{text: "Id,Source,Target\n1,5,7\n2,5,8\n", want: "5 | 7 8 | 11", note: `--ignore-column Id`},
	{text: "Id,Source,Target\n1,a,p\n2,a,q\n", opts: Options{IgnoreColumns: []string{"Id"}}, want: "a | p q | 11"},
	{text: "id,driver,teacher\n1,x,\n2,,x\n", want: "1 2 | driver teacher | 10/01"},
	{text: "name,choice,other\na,p,q\nb,r,s\n", want: "a b | p r | 10/01", note: "(--format lists)"},
	{text: "name,choice 1,choice 2\na,1,2\nb,2,3\n", err: "use --format lists"},
	{text: "a: p, q\nb: q, r\n", err: "use --format lists"},
	{text: "name,shift\na,p;q\nb,q\n", want: "a b | p;q q | 10/01", note: "line 2: \"p;q\" counts as one choice"},
	{text: "2.5,0,1\n0,3,0\n0,0,5\n2.5,0,7\n", want: "1 2 3 4 | 1 2 3 | 101/010/001/101"},
	{text: "2,0,1\n0,3,0\n0,0,5\n2,0,7\n", want: "1 2 3 4 | 1 2 3 | 101/010/001/101", note: "could also be an edge list (--format edges)"},
	{text: "job,slot,cost\na,p,0\na,q,2\n", opts: dropZeros, want: "a | p q | 11", note: `line 2: a line is an edge even with "0" beside its labels; use --no-edge 0`},
	{text: "job,slot\na,NA\nb,p\n", want: "a b | NA p | 10/01", note: "line 2: \"NA\" is read as a column"},
	{text: "2 2\n1 1\n2 1\n", want: "1 2 | 1 2 | 10/11", note: "could give the sizes"},

	// NetworkX, and other lists whose pairs are not ordered by side.
	{text: "a p {}\np b {}\nb q {}\nq c {}\n", want: "a b c | p q | 10/11/01"},
	{text: "a p {'weight': 2}\np b {'weight': 1}\n", want: "a b | p | 1/1"},
	{text: "Ann Lee,room 1,{}\nroom 1,Bo Li,{}\n", want: "Ann Lee Bo Li | room 1 | 1/1"},
	{text: "a p {}\nq b {}\n", want: "a q | p b | 10/01", note: "2 components"},
	{text: "a b {}\nb c {}\nc a {}\n", want: "a b c | b c a | 100/010/001", note: "not bipartite"},
	{text: "a p {}\np b {}\n", opts: Options{Sides: SidesByColumn}, want: "a p | p b | 10/01"},
	{text: "a p\np b\n", want: "a p | p b | 10/01", note: "--sides color"},
	{text: "a p\np b\n", opts: Options{Sides: SidesByColor}, want: "a b | p | 1/1"},
	{text: "a p q\np b\n", opts: Options{Format: Lists, Header: HeaderAbsent, Sides: SidesByColor}, want: "a b | p q | 11/10"},
	{text: "a b\nb c\nc a\n", opts: Options{Sides: SidesByColor}, err: "not bipartite"},
	{text: "Ann Lee p {}\nb p {}\n", err: "line 1: a label holds a space"},

	// Titles.
	{text: "Plan for May\n\n\"Lee, Ann\",7\n\"Lee, Ann\",8\n", want: "Lee, Ann | 7 8 | 11", note: "is taken as a title"},
	{text: "Plan, May 2031\n\nfruit colour\na p\na q\nb q\n", want: "a b | p q | 11/01", note: "is taken as a title"},
	{text: "Exported:,today\nfruit,colour\na,p\n", want: "a | p | 1", note: "is taken as a title"},
	{text: "Plan\na,p\na,q\n", want: "a | p q | 11", note: "line 1: \"Plan\" is taken as a title"},
	{text: "a,p\n\nb,p\nb,q\n", want: "a b | p q | 10/11"},
	{text: "job,slot,weight\n\na,p\nb,q\n", want: "a b | p q | 10/01"},

	{text: "Shift plan\n\nfruit colour\na p\nb q\na q\n", want: "a b | p q | 11/01", note: "\"Shift plan\" is taken as a title"},
	{text: "fruit,colour\n\na,p\nb,q\na,q\n", want: "a b | p q | 11/01", note: "taken as the header"},
	{text: "# FromNodeId\tToNodeId\n1\t2\n3\t4\n", want: "1 3 | 2 4 | 10/01"},
	{text: "who,course,grade\nAna,101,A\nBo,103,B\n", want: "Ana Bo | 101 103 | 10/01", note: `--label-column grade`},
	{text: "011/101/110\n", err: "line 1: an edge needs two labels"},

	// Sizes.
	{text: "2 3 2\n0 0\n1 1\n", want: "0 1 | 0 1 2 | 100/010"},
	{text: "2 3 2\n1 1\n2 2\n", want: "1 2 | 1 2 3 | 100/010"},
	{text: "3 3 1\n1 2\n", want: "0 1 2 | 0 1 2 | 000/001/000", note: "from 0 or from 1"},
	{text: "1 1 1\n0 0\n", want: "0 | 0 | 1"},
	{text: "1 1 1\n1 1\n", want: "1 | 1 | 1"},
	{text: "2 3 0\n", want: "0 1 | 0 1 2 | 000/000"},
	{text: "2 2 2\n0 0\n2 1\n", err: "line 3: the row \"2\" is outside the range 0 to 1"},
	{text: "2 2 3\n0 0\n1 1\n", err: "line 1: this line promises 3 edges, and the file has 2"},
	{text: "2 2 2\n1 1 9\n2 2 9\n", want: "1 2 | 1 2 | 10/01", note: `taken as "rows cols edges"`},
	{text: "2 2 2\n1 1 9\n2 2 9\n", opts: Options{Header: HeaderPresent}, want: "1 2 | 1 2 | 10/01"},
	{text: "2 3 2\n1 1 9\n2 2 9\n", opts: Options{Header: HeaderAbsent, Format: Edges}, want: "1 2 | 1 2 3 | 100/011"},
	{text: "% bip unweighted\n% 2 2 3\n1 1\t1 99\n2 3\t1 98\n", want: "1 2 | 1 2 3 | 100/001"},
	{text: "% bip unweighted\n% 3 2 2\n1 1\n2 2\n", want: "1 2 | 1 2 | 10/01", note: "promises 3 edges"},
	{text: "% bip unweighted\n1 1\n2 2\n", want: "1 2 | 1 2 | 10/01"},
	{text: "% sym unweighted\n% 1 2 2\n1 2\n", want: "1 2 | 1 2 | 01/00", note: "not bipartite"},
	{text: "% bip unweighted\n% 1 2 2\n0 1\n", err: "line 3: the row \"0\" is outside the range 1 to 2"},
}

// The sample that guesses go by ends long before these files do.
func TestFirstLineIsSettledByTheWholeFile(t *testing.T) {
	var body strings.Builder
	for k := range 2 * layout.SampleSize {
		fmt.Fprintf(&body, "r%d,c%d\n", k, k)
	}
	for last, want := range map[string]int64{"first,c0\n": 2*layout.SampleSize + 2, "r0,c1\n": 2*layout.SampleSize + 1} {
		g, err := Read(strings.NewReader("first,line\n"+body.String()+last), Options{})
		if err != nil || g.NumEdges() != want {
			t.Errorf("with the last line %q: got %v, want %d edges", last, err, want)
		}
	}
}

func TestSizesThatRecurLateAreNoted(t *testing.T) {
	text := "1000 1000\n"
	for k := range 1000 {
		text += fmt.Sprintln(k+1, 7)
	}
	if _, notes, err := readAll(text, Options{}); err != nil || len(notes) != 1 || !strings.Contains(notes[0], "could give the sizes") {
		t.Errorf("got the notes %q and error %v", notes, err)
	}
}

func TestLongCommentsAboveTheData(t *testing.T) {
	comments := strings.Repeat("# all rights reserved, really\n", 5000)
	runCases(t, []readCase{
		{text: comments + "job;slot\na;p\n", want: "a | p | 1"},
		{text: comments + "10\n01\n", want: "1 2 | 1 2 | 10/01"},
		{text: comments + "job;slot\na;p\nb\n", err: "line 5003: "},
	})
}
