package matrixio

import "testing"

func TestTable(t *testing.T) { runCases(t, tableCases) }
func TestLists(t *testing.T) { runCases(t, listCases) }

const twoByThree = "a b | p q r | 101/010"

var tableCases = []readCase{
	{text: ",p,q,r\na,1,0,1\nb,0,1,0\n", want: twoByThree},
	{text: "who,p,q,r\na,X,,x\nb,,x,\n", want: twoByThree},
	{text: "who,p,q,r\na,Yes,no,YES\nb,No,yes,no\n", want: twoByThree},
	{text: "who,p,q,r\na,TRUE,FALSE,true\nb,false,True,FALSE\n", want: twoByThree},
	{text: "who;p;q;r\na;1,5;0,0;-2e3\nb;0;1.200,5;0%\n", want: twoByThree},
	{text: "who p q r\na 1 0 1\nb 0 1 0\n", want: twoByThree},
	{text: "   p q r\na  1 0 1\nb  0 1 0\n", want: twoByThree},
	{text: "p,q,r\na,1,0,1\nb,0,1,0\n", want: twoByThree, note: "one cell shorter"},
	{text: ",,\n,,p,q,r\n,a,1,0,1\n,b,0,1,0\n", want: twoByThree},
	{text: "who,p,,q,r\na,1,,0,1\nb,0,,1,0\n", want: twoByThree},
	{text: "who,p,q,r\na,x,,x\nb,,x\n", want: twoByThree, note: "line 3: the row ends after 2 of 3 columns"},
	{text: "who,dept,p,q,r\na,IT,1,0,1\nb,HR,0,1,0\n", opts: Options{IgnoreColumns: []string{"dept"}}, want: twoByThree},
	{text: ",Week 1,,Week 2\nwho,p,q,r\na,1,0,1\nb,0,1,0\n", want: twoByThree, note: "taken as a title"},
	{text: "who,p,q,r\n\na,x,,x\nb,,x,\n", want: twoByThree},
	{text: "who,p,q\na,,\nb,,\n", want: "a b | p q | 00/00"},
	{text: "who,p,q\na,x,\nb,x,\n", want: "a b | p q | 10/10"},
	{text: "who,p,q\na,x,1\nb,x,0\n", want: "a b | p q | 11/10"},
	{text: "who,x,y,z\na,1,0,1\nb,0,1,0\n", want: "a b | x y z | 101/010"},
	{text: ",x,y\na,1,0\nb,0,1\n", want: "a b | x y | 10/01"},
	{text: "who,1,2,3\na,1,0,1\nb,0,1,0\n", want: "a b | 1 2 3 | 101/010"},
	{text: "name,2030,2031\na,1,0\nb,0,1\n", want: "a b | 2030 2031 | 10/01"},
	{text: ",0,1\n0,1,0\n1,0,1\n", want: "0 1 | 0 1 | 10/01"},
	{text: "worker,job1,job2\nw1,1,0\nw2,0,1\n", want: "w1 w2 | job1 job2 | 10/01"},
	{text: "name,left,right\na,x,\nb,,x\n", want: "a b | left right | 10/01"},
	{text: "name,driver,teacher\na,1,0\nb,1,1\n", want: "a b | driver teacher | 10/11"},
	{text: "person,Job A,Job B\na,1,0\nb,1,1\n", want: "a b | Job A Job B | 10/11"},
	{text: "who,p,value,r\na,1,0,1\nb,0,1,0\n", want: "a b | p value r | 101/010"},
	{text: "Day,1,2\na,x,\nb,x,x\n", want: "a b | 1 2 | 10/11"},
	{text: "n,1,2\n1,1,0\n2,0,1\n", want: "1 2 | 1 2 | 10/01", note: "numbers for column labels"},
	{text: "Day,1,2,3\na,5,0,2\nb,0,2,0\n", want: "a b | 1 2 3 | 101/010"},
	{text: "#,p,q\n1,1,0\n2,0,1\n", want: "1 2 | p q | 10/01"},
	{text: "Plan, May\n,1,2,3\na,x,,x\nb,,x,\n", want: "a b | 1 2 3 | 101/010", note: "taken as a title"},
	{text: "who,p,q,r\na,1,0,0\n,1,1,1\nb,0,1,0\n", err: "line 3: the row has no label"},
	{text: ",p\na,1\nb,0\n", want: "a b | p | 1/0"},
	{text: "who,p\na,x\nb,\n", want: "a b | p | 1/0", opts: Options{Format: Table}},
	{text: "a,1,0,1\nb,0,1,0\n", opts: Options{Format: Table, Header: HeaderAbsent}, want: "a b | 1 2 3 | 101/010"},
	{text: "who,p,q\na,3,0\nb,0,7\n", want: "a b | p q | 10/01", note: "read as a table; if the column \"p\" holds labels"},
	{text: "who,p,q\na,1,0\nA,0,1\n", want: "a A | p q | 10/01", note: "differ only"},
	{text: "who,p,q\na,1,0\nTotal,1,0\n", want: "a Total | p q | 10/10", note: "line 3: \"Total\" is read as a row"},

	{text: "who,p,q\na,1,maybe\nb,0,1\n", err: "line 2: \"maybe\" in the column \"q\" is no mark"},
	{text: "who,p,q\na,maybe,1\nb,0,1\n", err: "line 2: \"maybe\" in the column \"p\""},
	{text: "name,driver,teacher\na,1,0\nb,0,1\na,1,1\n", err: "line 4: the row label \"a\" is repeated"},
	{text: "who,p,q,r\na,maybe,maybe,maybe\nb,x,,\nc,,x,\n", err: "line 2: \"maybe\""},
	{text: "who,p,q\na,1,NaN\nb,0,1\n", err: "\"NaN\""},
	{text: "who,p,q\na,1,0\nb,0,1\na,1,1\n", err: "line 4: the row label \"a\" is repeated from line 2"},
	{text: "who,p,p\na,1,0\n", err: "line 1: the column label \"p\" is repeated"},
	{text: "who,p,q\na,1,0\nb,0,1,1\n", err: "line 3: \"1\" stands in a column that has no name"},
	{text: "who,p,q\na,1,0\n,0,1\n", err: "line 3: the row has no label"},
	{text: "who p q r\na   x x x\nb     x\n", err: "line 3: the row fills 1 of 3 columns"},
	{text: "a,1,0,1\nb,0,1,0\n", err: "could be a table or an edge list"},
	{text: "3,0,2,0,1\n0,1,4,0,0\n", err: "could be a table or an edge list"},
	{text: "who,dept,p,q\na,IT,1,0\nb,HR,0,1\n", err: "the column \"dept\" holds words"},
	{text: "who,first,second\na,p,q\nb,q,r\n", err: "use --format lists"},
	{text: "who,p,q\na,1,0\n", opts: Options{IgnoreColumns: []string{"z"}}, err: "the header has no column \"z\""},
}

var asLists = Options{Format: Lists}

var listCases = []readCase{
	{text: "a,p,q\nb,q\nc\n", opts: asLists, want: "a b c | p q | 11/01/00"},
	{text: "c\na p q\nb q\n", opts: asLists, want: "c a b | p q | 00/11/01"},
	{text: "a: p, q\nb: q\nc:\n", opts: asLists, want: "a b c | p q | 11/01/00"},
	{text: "a: p q\nb: q\nc:\n", opts: asLists, want: "a b c | p q | 11/01/00"},
	{text: "Ann Lee\nBo Li\nCy Ho,p\n", opts: asLists, want: "Ann Lee Bo Li Cy Ho | p | 0/0/1"},
	{text: "name,1,2\na,1,2\nb,2,\n", opts: asLists, want: "a b | 1 2 | 11/01"},
	{text: "who,first,second\na,p,q\nb,q,\n", opts: asLists, want: "a b | p q | 11/01", note: "taken as the header"},
	{text: "a,p\nb,q\n", opts: Options{Format: Lists, Header: HeaderAbsent}, want: "a b | p q | 10/01"},
	{text: "Wishes\n\nname,first\na,p\n", opts: asLists, want: "a | p | 1", note: "taken as a title"},
	{text: "who,Rank,first,second\na,1,p,p\nb,2,,q\n", opts: Options{Format: Lists, IgnoreColumns: []string{"rank"}}, want: "a b | p q | 10/01"},
	{text: "name,rank,first\na,1,p\nb,2,q\n", opts: asLists, want: "a b | 1 p 2 q | 1100/0011", note: "the column \"rank\" is read as choices"},
	{text: "name,choices\na,\"p, q\"\n", opts: asLists, want: "a | p, q | 1", note: "counts as one choice"},
	{text: "a,p\nb,p\na,q\n", opts: asLists, want: "a b | p q | 11/10", note: "line 3: the row label \"a\" is repeated"},
	{text: "a,p\n,p\n", opts: asLists, err: "line 2: the row has no label"},
}
