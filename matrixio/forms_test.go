package matrixio

import (
	"strings"
	"testing"
)

func TestWordsAndSplits(t *testing.T) { runCases(t, formCases) }
func TestMisreadValues(t *testing.T)  { runCases(t, valueCases) }
func TestEncodings(t *testing.T)      { runCases(t, encodingCases) }
func TestJSON(t *testing.T)           { runCases(t, jsonCases) }
func TestORLibrary(t *testing.T)      { runCases(t, orlibCases) }

const ends = "--label-column=1 --label-column=2 "

func fields(line string) Options { return flags(strings.Fields(line)...) }

var formCases = []readCase{
	{text: "name,shift\na,p;r\nb,q\n", opts: flags("--split=;"), want: "a b | p r q | 110/001"},
	{text: "name,shift\na,p;r;\nb,q;r\n", opts: flags("--split=;"), want: "a b | p r q | 110/011"},
	{text: "name,shift\na,\"p, r\"\nb,\n", opts: flags("--split=,"), want: "a b | p r | 11/00", note: "the second cell is blank"},
	{text: "a,p and r\nb,r\n", opts: flags("--split= and "), want: "b a | r p | 10/11"},
	{text: "name,first,second\na,p/q,r\n", opts: fields("--format=lists --header --label-column=1 --split=/ --at-most=2"), want: "a | p q r | 110"},
	{text: "name,shift\na,p;r\nb,q\n", want: "a b | p;r q | 10/01", note: "--split ';'"},
	{text: ",p\na,1\n", opts: fields("--format=table --split=;"), err: "--split is for the cells of edges and lists"},

	{text: "name,p,q,r\na,Yes,No,Perhaps\nb,No,perhaps,No\n", err: "--word Perhaps=1"},
	{text: "name,p,q,r\na,Yes,No,Perhaps\nb,No,perhaps,No\n", opts: flags("--word=PERHAPS=1"), want: twoByThree},
	{text: "name,p,q,r\na,top pick,never,fine\nb,never,fine,never\n", opts: flags("--word=top pick=1", "--word=fine=2", "--word=never=0", "--format=table"), want: twoByThree},
	{text: "name,p,q,r\na,best,worst,good\nb,worst,good,\n", opts: fields("--word=best=1 --word=good=2 --word=worst=3 --at-most=2"), want: twoByThree, note: "read as a table"},
	{text: "name,p,q\na,free,never\nb,3,free\n", opts: fields("--word=free=0 --word=never=inf"), want: "a b | p q | 10/11", note: "so a zero is an edge"},
	{text: "job,slot,bid\na,p,keen\na,q,loath\n", opts: fields("--value-column=bid --word=keen=2 --word=loath=0"), want: "a | p q | 10"},
	{text: "job,slot,bid\na,p,keen\n", opts: fields("--value-column=bid"), err: "--word keen=1"},
	{text: "job,slot,bid\na,p,keen\na,q,loath\n", opts: fields(ends + "--word=keen=2 --word=loath=0"), want: "a | p q | 11", note: "--no-edge loath"},

	{text: "name,name\n", opts: fields("--complement --header"), want: " |  | ", note: "no rows"},
	{text: "donor,recipient\na,a\nb,b\nb,c\nc,c\n", opts: flags("--complement"), want: "a b c | a b c | 011/100/110"},
	{text: "donor,recipient\na,a\nb,a\n", opts: flags("--complement"), want: "a b | a | 0/0", note: `names "b" on one side only`},
	{text: ",p,q,r\na,,x,\nb,x,,x\n", opts: flags("--complement"), want: twoByThree},
	{text: "010\n101\n\n1\n", opts: flags("--complement"), want: numbered2x3 + " and 1 | 1 | 0"},
	{text: coordinate + "pattern general\n1000000 1000000 0\n", opts: flags("--complement"), err: "past the limit"},
	{text: "1\n", opts: Options{Complement: true, Costs: true}, err: "have no costs"},
	{text: "1\n", opts: flags("--sheet=May"), err: "--sheet names a sheet"},

	// Headers of several lines.
	{text: "Q1,Q2\nName,Day\n" + `"{""ImportId"":""QID1""}","{""ImportId"":""QID2""}"` + "\nIvy,Fri\n", opts: fields(ends), err: "line 1: the header takes several lines"},
	{text: "Vote,,,\n,May,,\n,Fri,,Sat\n,am,pm,am\nIvy,OK,,\nKit,,OK,OK\n", err: "line 2: the header takes several lines"},
	{text: "name,Fri,,Sat,\n,am,pm,am,pm\nIvy,x,,,x\nKit,,x,x,\n", err: "the header takes several lines"},
	{text: "name,Fri,Sat\n,am,pm\nIvy,x,\nKit,,x\n", opts: fields("--format=table"), err: "the header takes several lines"},
	{text: "a,7,,ok\n,8,1,ok\nb,7,2,\n", opts: fields(ends + "--no-header"), want: "a b | 7 8 | 10/10", note: "the first cell is blank"},
	{text: "day,Fri,Fri,Sat\ntime,am,pm,am\nIvy,1,0,1\n", opts: fields("--format=table"), err: "the header takes several lines"},
}

func TestOtherFilesAreNamedUnderAnyFormat(t *testing.T) {
	for what, text := range map[string]string{
		"PrefLib":                        "# FILE NAME: a.toi\n# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 2\n4: 1,2\n1: {1,2}\n",
		"the header takes several lines": "Vote,,,\n,May,,\n,Fri,,Sat\n,am,pm,am\nIvy,OK,,\nKit,,OK,OK\n",
	} {
		for _, f := range append([]format{{}}, formats...) {
			if _, _, err := readAll(text, Options{Format: f.name}); err == nil || !strings.Contains(err.Error(), what) {
				t.Errorf("--format %s: got %v, want %q", f.name, err, what)
			}
		}
	}
}

var valueCases = []readCase{
	// A word for no, in any spare column.
	{text: "job,slot,score,flag\na,p,3,\na,q,,barred\na,r,1,\n", opts: fields(ends + "--no-edge=barred"), want: "a | p q r | 101"},
	{text: "job,slot,score,flag\na,p,3,\na,q,,barred\na,r,1,\n", opts: fields(ends + "--no-edge=barred --at-most=2"), want: "a | p q r | 001"},
	{text: "job,slot,flag,ok\na,p,,1\na,q,barred,1\n", opts: fields("--value-column=ok --no-edge=barred"), want: "a | p q | 10"},
	{text: "job,slot,flag,ok\na,p,,1\na,q,barred,1\n", opts: fields(ends + "--ignore-column=flag --no-edge=barred"), want: "a | p q | 11"},
	{text: "job,slot,cost,floor\na,p,3,-1\na,q,-1,2\n", opts: fields(ends + "--no-edge=-1"), want: "a | p q | 10"},
	{text: "a p {'bid': 'no', 'weight': 2}\na q {'weight': 2}\n", opts: flags("--no-edge=no"), want: "a | p q | 01"},
	{text: "a p {'weight': 2}\na q {'bid': 'veto'}\na r {'bid': 'not now'}\n", want: "a | p q r | 111", note: "--no-edge veto --no-edge 'not now'"},
	{text: "a,p,{'weight': 2}\na,q,{'weight': 3, 'bid': 'veto'}\n", want: "a | p q | 11", note: "--no-edge veto"},
	{text: "a\tp\t{'weight': 2}\na\tq\t{'weight': 3, 'ok': False, 'id': 1}\n", want: "a | p q | 11", note: "--no-edge False"},
	{text: "job,slot,bid\na,p,keen\na,q,No\na,r,COI\n", want: "a | p q r | 111", note: "line 3: a line is an edge even with \"No\", \"COI\" beside its labels; use --no-edge No --no-edge COI"},
	{text: "job,slot,n,bid\na,p,1,no\na,q,2,not willing\n", opts: fields(ends + "--no-edge=no"), want: "a | p q | 01", note: "--no-edge 'not willing'"},
	{text: "job,slot,bid\na,p,conflict\na,q,Conflict.\n", opts: fields(ends + "--no-edge=conflict"), want: "a | p q | 01", note: "--no-edge Conflict."},
	{text: "7.5,B,B\nB,1,2.5\n", opts: fields("--format=matrix --no-edge=B"), want: "1 2 | 1 2 3 | 100/011"},
	{text: "7.5,B,B\nB,1,2.5\n", opts: fields("--no-edge=B"), want: "1 2 | 1 2 3 | 100/011"},

	// The decimal sign.
	{text: ";p;q;r\na;2.100;7,5;1.050,5\n", opts: atMost(1500), want: "a | p q r | 011"},
	{text: ",p,q,r\na,\"2,100\",7.5,\"1,050\"\n", opts: atMost(1500), want: "a | p q r | 011"},
	{text: ";p;q\na;2.100;1.200.000\n", opts: atMost(1500), want: "a | p q | 00"},
	{text: ",p,q\na,2.100,0.125\n", opts: atMost(1500), want: "a | p q | 11"},
	{text: ";p;q\na;2.100;900\n", opts: atMost(1500), want: "a | p q | 11", note: `the point in "2.100" is taken as a decimal one`},
	{text: ";p;q\na;2,100;900\n", opts: atMost(1500), want: "a | p q | 11", note: `the comma in "2,100" is taken as a decimal one`},
	{text: ";p;q\na;2,100;7,5\n", opts: atMost(1500), want: "a | p q | 11"},
	{text: ";p;q\na;2,100;2.100\n", opts: atMost(1500), err: `"2,100" may have thousands or decimals`},
	{text: ";p;q;r\na;2.5;7,5;2.100\n", opts: atMost(1500), err: `"2.100" may have thousands or decimals`},
	{text: "job;slot;cost\na;p;2.100\n" + strings.Repeat("a;q;8\n", 600) + "a;r;7,5\n", opts: atMost(1500), err: `line 603: "2.100" may have thousands`},
	{text: array + "real general\n2 1\n7,5\n2.100\n", opts: atMost(1500), want: "1 2 | 1 | 1/0"},
	{text: ";p;q;r\na;1.000;7,5;1\n", opts: flags("--no-edge=1000"), want: "a | p q r | 011"},
	{text: ";p;q;r\na;1.000;7,5;1\n", opts: flags("--no-edge=1"), want: "a | p q r | 110"},
	{text: ";p;q;r\na;2.100;7,5;1\n", opts: flags("--no-edge=2.100"), want: "a | p q r | 011"},
	{text: `{"a": {"p": "7,5", "q": 2.125}}`, opts: atMost(1500), err: `"2.125" may have thousands or decimals`},
	{text: "job,slot,cost\na,p,$12.50\n", opts: atMost(20), err: "without their currency"},
	{text: ";p;q;r\na;7,5 €;3;4\nb;1;2;3\nc;1;2;3\n", opts: flags("--format=table"), err: "without their currency"},

	// Huge numbers for "never".
	{text: ",p,q\na,4,2147483647\nb,2147483647,9\n", want: "a b | p q | 11/11", note: "line 2: \"2147483647\" counts as a number like any other; if it means no, use --no-edge=2147483647"},
	{text: ",p,q\na,4,99999\nb,99999,19\n", want: "a b | p q | 11/11", note: "--no-edge=99999"},
	{text: "DL NR=2 NC=2\nDATA:\n1E+38 1\n1 1E+38\n", want: "1 2 | 1 2 | 11/11", note: "--no-edge=1E+38"},
	{text: "DL NR=2 NC=2\nDATA:\n1E+38 1\n1 1E+38\n", opts: flags("--no-edge=1e38"), want: "1 2 | 1 2 | 01/10"},
	{text: array + "real general\n2 2\n3.5e+00\n1.7e+308\n1.7e+308\n2.5e+01\n", want: "1 2 | 1 2 | 11/11", note: "line 4: \"1.7e+308\" counts"},
	{text: "job,slot,cost\na,p,1e99\na,q,4\nb,q,1e99\n", want: "a b | p q | 11/01", note: "--no-edge=1e99"},
	{text: "a p {'weight': 5}\na q {'weight': 1e+38}\nb p {'weight': 1e+38}\n", want: "a b | p q | 11/10", note: "--no-edge=1e+38"},
	{text: "a,p,{'weight': 5}\na,q,{'weight': 1e+38}\nb,p,{'weight': 1e+38}\n", want: "a b | p q | 11/10", note: "--no-edge=1e+38"},
	{text: "p asn 4 4\nn 1\nn 2\na 1 3 7\na 1 4 999999\na 2 3 999999\na 2 4 350\n", want: "1 2 | 3 4 | 11/11", note: "--no-edge=999999"},
	{text: ",p,q\na,4,2147483647\nb,2147483647,9\n", opts: atMost(10), want: "a b | p q | 10/01"},
	{text: ",p,q\na,4,2147483647\nb,7,9\n", want: "a b | p q | 11/11"},
	{text: ",p,q\na,1700000000,1700000900\nb,1700000900,\n", want: "a b | p q | 11/10"},
	{text: ",p,q\na,95000,100000\nb,100000,1e-300\n", want: "a b | p q | 11/11"},

	// NetworkX's attributes.
	{text: "a p {'id': 0, 'weight': Decimal('7')}\na q {'id': 9, 'weight': Decimal('1.5')}\n", opts: atMost(2), want: "a | p q | 01"},
	{text: "a p {'old': {'weight': 9}, 'weight': 0.5}\na q {'old': [1, {'weight': 0}], 'weight': 3}\n", opts: atMost(2), want: "a | p q | 10"},
	{text: "a,p,{'note': \"it's 'weight': 9, {\", 'weight': 1}\na,q,{'weight': np.int64(3)}\n", opts: atMost(2), want: "a | p q | 10"},
	{text: "a p {'weight': None, 'id': 0}\n", opts: atMost(2), err: `line 1: --at-most needs a cost for each edge, and "None" is none`},
	{text: "a p {'weight': 'heavy', 'id': 0}\n", opts: atMost(2), err: `"heavy" is none`},
	{text: "a p {'weight': None, 'id': 0}\n", want: "a | p | 1"},
	{text: "a p {'km': 1, 'by': 'bus'}\na q {'km': 3}\n", opts: atMost(2), want: "a | p q | 10", note: "--value-column km"},
	{text: "a p {'weight': 1, 'id': 0}\na q {'id': 1}\n", opts: atMost(2), err: `where others have`},

	{text: "DL NR=2 NC=3\nrow labels:a,b\ncol labels :'p' q r\ndata:1 0 1\n0 1 0\n", want: twoByThree},
	{text: "DL NR=2 NC=1\nrow labels:\n\"data:\" 'labels:x'\ndata:\n1 0\n", want: "data: labels:x | 1 | 1/0"},
	{text: "\"DL\" \"NR=1\" \"NC=1\"\n", opts: Options{Format: DL}, err: "no phrase"},
	{text: "p asn 4 1\nn 2\na 2 4 zzz\n", err: `line 3: the value "zzz" is not a number`},
	{text: "p asn 4 2\nn 2\na 2 3 7\na 2 4 x\n", err: `line 4: the value "x" is not a number`},
}

var encodingCases = []readCase{
	{text: "job,slot\n\xc0\xed\xed\xe0,p\n", want: "Àííà | p | 1", note: "line 2: this line is not UTF-8, and is read as Windows-1252; if the labels look wrong, use --encoding"},
	{text: "job,slot\n\xc0\xed\xed\xe0,p\n", opts: flags("--encoding=windows-1251"), want: "Анна | p | 1"},
	{text: "job,slot\nZo\xeb,p\n", opts: flags("--encoding=latin1"), want: "Zoë | p | 1"},
	{text: "job,slot\n\x93\x63\x92\x86,p\n", opts: flags("--encoding=Shift_JIS"), want: "田中 | p | 1"},
	{text: "\ufeffjob,slot\nZoë,p\n", opts: flags("--encoding=windows-1251"), want: "Zoë | p | 1"},
	{text: "job,slot\nZo\xeb,p\n", opts: flags("--encoding=utf-8"), want: "Zo\ufffd | p | 1", note: "line 2: this line has bytes that mean nothing in utf-8"},
	{text: coordinate + "pattern general\n% by Zo\xeb\n1 1 1\n1 1\n", want: "1 | 1 | 1"},
	{text: "1\n", opts: flags("--encoding=morse"), err: "unknown encoding"},
}

var jsonCases = []readCase{
	{text: `{"a": ["p", "r"], "b": ["q"], "c": []}`, want: "a b c | p r q | 110/001/000"},
	{text: "{\n \"a\": {\"p\": 0, \"q\": null, \"r\": 2.5},\n \"b\": {\"p\": false, \"q\": true, \"r\": \"inf\"}\n}\n", want: twoByThree, note: "line 2: stored zeros count as edges"},
	{text: `{"a": {"p": 1, "q": 0, "r": 1}, "b": {"p": 0, "q": 1, "r": 0}}`, opts: dropZeros, want: twoByThree},
	{text: `{"a": {"p": 0, "q": 5, "r": 2}, "b": {"q": 1}}`, opts: atMost(2), want: twoByThree},
	{text: `{"a": ["p", "q"], "b": "q", "c": null}`, opts: atMost(1), want: "a b c | p q | 10/01/00"},
	{text: `{"1": [7, 8.50], "Zo\u0065\u0308": ["'=x", "a,\"b\""]}`, want: `1 Zoë | 7 8.50 '=x a,"b" | 1100/0011`, note: `"8.50" is read as the name of a choice`},
	{text: `{"a": [1, 0], "b": [0, 2]}`, want: "a b | 1 0 2 | 110/011"},
	{text: `{"a": [1, 0, 1]}`, want: "a | 1 0 | 11", note: `"1" is read as the name of a choice`},
	{text: `{"a": [true, false]}`, want: "a | true false | 11", note: `"true" is read as the name of a choice`},
	{text: `{"a": ["p;q"]}`, opts: flags("--split=;"), want: "a | p;q | 1", note: "--split change nothing"},
	{text: `{"a": ["p"], "a": ["q"]}`, want: "a | p q | 11", note: "is repeated"},
	{text: `{"a": ["p"], "p": ["a", "b"]}`, opts: flags("--sides=color"), want: "a b | p | 1/1"},
	{text: `{"a": {"p": "keen", "q": "no way"}}`, opts: flags("--word=keen=1", "--no-edge=no way"), want: "a | p q | 10"},
	{text: `{"a": [` + strings.Repeat(`"p",`, 50_000) + `"q"]}`, want: "a | p q | 11"},
	{text: "```json\n// wishes\n{\n // Ana's\n \"a\": [\"//p\"]}\n```\n", want: "a | //p | 1"},
	{text: "{\"a\":\n" + strings.Repeat(" \n//\n", 200_000) + "[1\n\n2]}", err: "line 400004: this is not valid JSON"},
	{text: "{'a': ['p', 'q'], 'b': ['p']}", err: "not valid JSON"},
	{text: `{"a": {"p": "keen"}}`, err: "--word keen=1"},
	{text: "{\"a\": [\"p\"],\n\"b\": [\"q\",]\n}", err: "line 2: this is not valid JSON"},
	{text: "{\"a\": {\"p\": Infinity}}", err: "null forbids a pair"},
	{text: "{\"a\": [\"p\"],\n\"b\": [", err: "line 2: the JSON is cut short"},
	{text: `{"nodes": [{"id": 1}]}`, err: "go too deep"},
	{text: `{"a": ["p"]} {"b": ["p"]}`, err: "goes on after its object"},
	{text: `{"": ["p"]}`, err: "a name is blank"},
	{text: `{"a": ["p"]}`, opts: asLists, err: "this is JSON"},
	{text: `["a"]`, opts: Options{Format: JSON}, err: "expected an object of names"},
	{text: `{}`, opts: Options{Format: JSON}, err: "holds no graph"},
}

var orlibCases = []readCase{
	{text: " 3\n 4 9\n 2 7 7 1\n 8 6 5\n", opts: atMost(5), want: "1 2 3 | 1 2 3 | 101/001/001"},
	{text: "# costs\n3\n4,9,2\n7,7,1\n8,6,5\n", opts: atMost(5), want: "1 2 3 | 1 2 3 | 101/001/001"},
	{text: "2\n4 0 2 7\n", want: "1 2 | 1 2 | 10/11", note: "--keep-zeros"},
	{text: "2\n4 9\n2 7\n", want: "1 2 | 1 2 | 11/11", note: "could also be an edge list"},
	{text: "2\n4\n9\n2\n7\n", want: "1 2 | 1 2 | 11/11", note: "could also be a matrix of one column"},
	{text: "2 4 9\n2 7\n", opts: Options{Format: ORLibrary}, want: "1 2 | 1 2 | 11/11"},
	{text: "2031\n5 7\n6 7\n", opts: flags("--no-header", "--format=edges"), want: "5 6 | 7 | 1/1", note: "taken as a title"},
	{text: "2031\n5 7\n6 7\n", want: "5 6 | 7 | 1/1", note: "taken as a title"},
	{text: "3\n4 9 2\n", opts: Options{Format: ORLibrary}, err: "there are 3 costs, and the first number calls for 3 x 3"},
	{text: "1\n4 9\n", opts: Options{Format: ORLibrary}, err: "line 2: there are more costs"},
	{text: "1\nfour\n", opts: Options{Format: ORLibrary}, err: `line 2: the value "four" is not a number`},
	{text: "99999999\n4\n", opts: Options{Format: ORLibrary}, err: "past the limit"},
}

// Whether the count is exact shows only long after the sample.
func TestLargeORLibraryFiles(t *testing.T) {
	text := "300\n" + strings.Repeat("17 4 250 9 31 8\n", 300*300/6)
	for text, want := range map[string]bool{text: true, text + "1 2 3 4 5 6\n": false, text[:len(text)-16]: false} {
		if g, err := Read(strings.NewReader(text), Options{}); err != nil || g.Format == ORLibrary != want {
			t.Errorf("%d bytes: got %v, or the format is not %v", len(text), err, want)
		}
	}
}
