package matrixio

import (
	"strings"
	"testing"
)

func TestMatrixMarket(t *testing.T)  { runCases(t, mtxCases) }
func TestHarwellBoeing(t *testing.T) { runCases(t, hbCases) }
func TestPajek(t *testing.T)         { runCases(t, pajekCases) }
func TestDIMACS(t *testing.T)        { runCases(t, dimacsCases) }
func TestDL(t *testing.T)            { runCases(t, dlCases) }
func TestOtherFiles(t *testing.T)    { runCases(t, otherCases) }

const (
	coordinate = "%%MatrixMarket matrix coordinate "
	array      = "%%MatrixMarket matrix array "
)

var dropZeros = Options{DropZeros: true}

var mtxCases = []readCase{
	{text: coordinate + "pattern general\n2 3 3\n1 1\n1 3\n2 2", want: numbered2x3},
	{text: coordinate + "real general\n2 3 4\n1 1 0\n1 3 1e-999\n2 2 -.5D2\n1 3 0.0\n", want: numbered2x3, note: "line 3: stored zeros count as edges (the file has 2); --drop-zeros"},
	{text: coordinate + "real general\n2 2 4\n1 1 -0.0e+10\n1 2 1e-999\n2 1 NaN\n2 2 0,0\n", opts: dropZeros, want: "1 2 | 1 2 | 01/10", note: "--no-edge=NaN"},
	{text: coordinate + "complex hermitian\n2 2 2\n1 1 0 0\n2 1 0 3\n", opts: dropZeros, want: "1 2 | 1 2 | 01/10"},
	{text: coordinate + "integer skew-symmetric\n2 2 1\n2 1 7\n", want: "1 2 | 1 2 | 01/10"},
	{text: array + "real general\n2 3\n1\n0\n0\n2,5\n3\n0\n", want: numbered2x3},
	{text: array + "real symmetric\n2 2\n0\n1\n1\n", want: "1 2 | 1 2 | 01/11"},
	{text: array + "real skew-symmetric\n3 3\n1\n0\n1\n", want: "1 2 3 | 1 2 3 | 010/101/010"},
	{text: "%%MatrixMarket vector coordinate real general\n3 1\n2 5\n", want: "1 2 3 | 1 | 0/1/0"},
	{text: strings.Repeat("% licence\n\n", 9) + coordinate + "pattern general\n1 1 0\n", want: "1 | 1 | 0"},
	{text: coordinate + "real general\n0 0 0\n", want: " |  | "},
	{text: coordinate + "general\n2 3 3\n1 1\n1 3\n2 2\n", want: numbered2x3, note: "line 1: the banner names no field"},
	{text: coordinate + "general\n2 3 3\n1 1 2.5\n1 3 7\n2 2 1\n", want: numbered2x3, note: "line 1: the banner names no field"},
	{text: "% counts\n3 2 2\n1 1 4\n2 2 9\n", opts: Options{Name: "m.mtx"}, want: "1 2 3 | 1 2 | 10/01/00", note: "m.mtx:2: the file has no banner"},
	{text: coordinate + "real general\n1 1 2.5\n2 2 1.5\n", err: "line 2: the size line is faulty or missing"},

	{text: "a b\n", opts: Options{Name: "m.MTX.gz"}, err: "m.MTX.gz:1: a Matrix Market file opens with a banner"},
	{text: coordinate + "real\n", err: "line 1: the banner ends before its symmetry"},
	{text: coordinate + "reel general\n", err: "line 1: the banner's field \"reel\""},
	{text: array + "pattern general\n", err: "an array cannot have the field pattern"},
	{text: coordinate + "real general\n", err: "ends before its size line"},
	{text: coordinate + "real general\n2 2\n", err: "line 2: the size line needs 3 numbers"},
	{text: coordinate + "real general\n2 -2 0\n", err: "the number of columns is \"-2\""},
	{text: coordinate + "real symmetric\n2 3 0\n", err: "must be square"},
	{text: coordinate + "real general\n2 2 1\n3 1 1\n", err: "line 3: the row \"3\" is outside the range 1 to 2"},
	{text: coordinate + "real general\n2 2 1\n1 18446744073709551617 1\n", err: "outside the range"},
	{text: coordinate + "real general\n2 2 1\n1 4294967297 1\n", err: "outside the range"},
	{text: coordinate + "real general\n2 2 1\n1 1.5\n", err: "line 3: the entry is cut short"},
	{text: coordinate + "real general\n2 2 1\n1 1,5\n", err: "line 3: the entry is cut short"},
	{text: coordinate + "real general\n2 2 1\n1 1 1e\n", err: "the value \"1e\" is not a number"},
	{text: coordinate + "pattern general\n2 2 1\n1 1 5\n", err: "more numbers than the 2"},
	{text: coordinate + "pattern general\n2 2 2\n1 1\n", err: "ends after 1 of the 2 entries"},
	{text: coordinate + "pattern general\n2 2 1\n1 1\n2 2\n", err: "line 4: there are more entries"},
}

// touching has fields without a blank between them, a stored zero and leftovers.
const touching = "title\n 3 1 1 1\nRUA  2 3 4 0\n(4I1)  (6I1)  (1P,4D7.1)\n1245\n11219 \n1.0D+000.0D+001.0-1001.0D 01\n"

// skipping has a letter in each place that its formats skip.
const skipping = "t\n4 1 1 2\nrua 2 3 4 0\n(1X,4I1) (2(I1,1X,I1)) (2(1P,E7.1))\n#1245\n1#12#1\n1.0E+000.0E+00\n3.0E+004.0E+00\n"

var hbCases = []readCase{
	{text: skipping, opts: dropZeros, want: numbered2x3},
	{text: "t\n3 2 1 0\npua 2 3 3 0\n(T3,I2,(3I1)) (I1/2I1)\n   1234\n1\n21\n", want: numbered2x3},
	{text: "t\n3 1 1 1\nrua 1 2 2 0\n(3I2) (2I2) (1P,2F5.1)\n 1 2 3\n 1 1\n 15.0  250\n", opts: atMost(2), want: "1 | 1 2 | 10"},
	{text: touching, want: "1 2 | 1 2 3 | 111/010", note: "line 7: stored zeros count"},
	{text: touching, opts: dropZeros, want: numbered2x3},
	{text: "t\n2 1 1 0\npsa 2 2 1 0\n(3I4) (3I4)\n   1   2   2\n   2\n", opts: dropZeros, want: "1 2 | 1 2 | 01/10"},
	{text: "t\n4 1 1 1 1\ncua 2 1 2 0\n(3I4) (3I4) (4F4.1)\nF 1\n   1   3\n   1   2\n 0.0 0.0 0.0 1.0\n 5.0\n", opts: dropZeros, want: "1 2 | 1 | 0/1"},
	{text: "t\n3 1 1 1\nrua 2 1 2 0\n(3I2) (3I2) (2E9.1)\n1 3\n1 2\n0.0E+00 1.0E+00\n", opts: dropZeros, want: "1 2 | 1 | 0/1"},
	{text: strings.Replace(touching, "RUA", "RUE", 1), err: "line 3: the matrix is a sum of finite elements"},
	{text: strings.Replace(touching, "RUA", "RSA", 1), err: "must be square"},
	{text: strings.Replace(touching, "4I1", "4Q1", 1), err: "line 4: \"(4Q1)\" is not a Fortran format"},
	{text: strings.Replace(touching, "1245", "1425", 1), err: "line 5: the column pointer 2 is less"},
	{text: strings.Replace(touching, "1245", "1246", 1), err: "the last column pointer is 6"},
	{text: strings.Replace(touching, "11219", "11319", 1), err: "line 6: the row \"3\" is outside"},
	{text: touching[:strings.Index(touching, "1.0D")], err: "ends after 0 of its 4 values"},
	{text: "title\n", opts: Options{Name: "a.rua"}, err: "ends inside the header"},
}

var pajekCases = []readCase{
	{text: "% c\n*Network n\n*VERTICES 5 2\n1 \"a\" 0.1 0.2\n2 b\n3 \"p\"\n4 q\n5 r\n*Arcs\n1 3 0\n*edges :1 \"e\"\n5 1\n2 4\n", want: twoByThree},
	{text: "*Vertices 5 2\n*Edgeslist\n1 3 5\n2 4\n*Partition p\n*Vertices 5\n1\n2\n", want: "1 2 | 3 4 5 | 101/010"},
	{text: "*Vertices 5 2\n2 \"b c\"\n*Matrix\n1 0 2\n0 1 0\n", want: "1 b c | 3 4 5 | 101/010"},
	{text: "*Vertices 3 2\n1 a\n2 a\n*Edges\n1 3\n", want: "a a | 3 | 1/0", note: "two rows have the label \"a\""},
	{text: "*net plan\n*vertices 5 2\n*matrix\n1 0 1\n0 1 0\n", want: "1 2 | 3 4 5 | 101/010"},
	{text: "*Vertices 5 2\n*Matrix\n1 0 1 2\n0 1 0 1\n", want: "1 2 | 3 4 5 | 101/010", note: "line 3: each line of the *Matrix has one value more"},
	{text: "*Vertices 3 1\n1 \"a \\\"b\\\" c\"\n2 \"5\\\" disk\"\n*Edges\n1 3\n", want: `a "b" c | 5" disk 3 | 01`},
	{text: "*Vertices 5 2\n*Edgeslist\n1 -3 5\n-2 4\n", want: "1 2 | 3 4 5 | 101/010"},
	{text: "*Vertices 5\n", err: "line 1: this is a one-mode network"},
	{text: "*Vertices 2 5\n", err: "the first mode has 5 vertices"},
	{text: "*Vertices 4 2\n*Edges\n1 2\n", err: "line 3: vertices 1 and 2 are in the same mode"},
	{text: "*Vertices 4 2\n*Edges\n1 5\n", err: "line 3: the vertex \"5\" is outside"},
	{text: "*Vertices 4 2\n*Matrix\n1 0\n1\n", err: "has 3 values"},
	{text: "*Vertices 4 2\n*Egdes\n", err: "is not a section"},
	{text: "*Vertices 4 2\n*Edges\n*Vertices 4 2\n", err: "a second network"},
}

var dimacsCases = []readCase{
	{text: "c a comment\np asn 5 3\nn 1\nn 2\na 1 3 9\na 1 5 0\nA 2 4 1\n", want: "1 2 | 3 4 5 | 101/010"},
	{text: "p asn 4 2\nn 4\nn 2\na 2 1 9\na 4 3 9\n", want: "2 4 | 1 3 | 10/01"},
	{text: "p edge 4 2\n", err: "only \"p asn"},
	{text: "p asn 4 1\nn 1\na 2 1 9\n", err: "line 3: the arc from 2 to 1"},
	{text: "p asn 4 2\nn 1\na 1 2 9\n", err: "promises 2 arcs, and the file has 1"},
	{text: "p asn 4 1\nn 1\na 1 2 9\nn 3\n", err: "line 4: the n lines must come before"},
}

var dlCases = []readCase{
	{text: "DL NR=2, NC=3\nDATA:\n1 0 1\n0 1 0\n", want: numbered2x3},
	{text: "dl nr = 2 nc = 3 format = fullmatrix\nrow labels:\na,b\ncol labels:\np q\nr\ndata:\n2 0 1 0\n5 0\n", want: twoByThree},
	{text: "DL NR=2 NC=3\nLABELS EMBEDDED\nDATA:\np q r\na 1 0 1\nb 0 1 0\n", want: twoByThree},
	{text: "DL NR=2 NC=3 FORMAT=EDGELIST2\nDATA:\n1 1\n1 3 4\n2 2 1\n2 3 0\n", want: numbered2x3},
	{text: "DL NR=2 NC=2 FORMAT=EL2\nLABELS EMBEDDED:\nDATA:\n\"Ann Lee\" p\nb q\n", want: "Ann Lee b | p q | 10/01"},
	{text: "DL NR=2 NC=3 FORMAT=NODELIST2\nDATA:\n1 1 3\n2 2\n", want: numbered2x3},
	{text: "DL NR=2 NC=2 FORMAT=NODELIST2\nROW LABELS EMBEDDED\nCOLUMN LABELS EMBEDDED\nDATA:\na p q\nb Q\n", want: "a b | p q | 11/01", note: "are one column"},
	{text: "DL N=3\nDATA:\n", err: "line 1: this is a one-mode network"},
	{text: "DL NR=2 NC=2 NM=2\nDATA:\n", err: "several matrices"},
	{text: "DL NR=2 NC=2 FORMAT=EDGELIST1\nDATA:\n", err: "none of those with two modes"},
	{text: "DL NR=2 NC=2\nDATA:\n1 0 1\n", err: "the data has 3 values"},
	{text: "DL NR=1 NC=2\nDATA:\n1 0 1\n", err: "line 3: the data has more values"},
	{text: "DL NR=1 NC=2 FORMAT=NL2\nDATA:\n1 3\n", err: "line 3: the column \"3\" is outside"},
	{text: "DL NR=1 NC=1\nROW LABELS:\nAnn Lee\nDATA:\n1\n", err: "line 3: \"Lee\" is one label more"},
}

var otherCases = []readCase{
	{text: ">>sparse6<<:Fa@x^\n", err: "nauty's sparse6"},
	{text: "PK\x03\x04\x14\x00", err: "the zip archive is damaged"},
	{text: gzipped("PK\x03\x04\x14\x00"), err: "the zip archive is damaged"},
	{text: gzipped("m/m.mtx" + strings.Repeat("\x00", 250) + "ustar\x00"), err: "a tar archive"},
	{text: "1\n", opts: Options{Header: 3}, err: "no value for Options.Header"},
	{text: "[[1, 0],\n [0, 1]]\n", err: "looks like JSON"},
	{text: "graph G {\na -- b\n}\n", err: "looks like JSON, XML or a graph language"},
	{text: "job,slot\na,p\nb\x00,q\n", err: "line 3: the line holds a NUL byte"},
	{text: strings.TrimSuffix(gzipped("job,slot\na,p\n"), "\x00"), err: "damaged or cut short"},
	{text: strings.TrimSuffix(gzipped(touching), "\x00"), err: "damaged or cut short"},
	{text: strings.TrimSuffix(gzipped("10\n01\n"), "\x00"), err: "damaged or cut short"},
	{text: "1\n", opts: Options{Format: "xml"}, err: "unknown format"},
	{text: "1\n", opts: Options{Delimiter: '"'}, err: "cannot be a delimiter"},
}
