package matrixio

import (
	"strings"
	"testing"
)

func TestText(t *testing.T)  { runCases(t, textCases) }
func TestLines(t *testing.T) { runCases(t, lineCases) }

const numbered2x3 = "1 2 | 1 2 3 | 101/010"

var textCases = []readCase{
	{text: "101\n010", want: numbered2x3},
	{text: " 1 0 1 \n 0 1 0\n", want: numbered2x3},
	{text: "1,0,1,\n0,1,0,\n,,,\n", want: numbered2x3},
	{text: "sep=;\n\"1\";\"0\";\"1\"\n\"0\";\"1\";\"0\"\n", want: numbered2x3},
	{text: "1.0e+00\t0.0e+00\t1.\n0.0\t1.0\t0.\n", want: numbered2x3},
	{text: "```\n101\n010\n```\n", want: numbered2x3},
	{text: "My 2x3 matrix\n101\n010\n", want: numbered2x3, note: "taken as a title"},
	{text: "My matrix\n1 0 1\n0 1 0\n", want: numbered2x3, note: "taken as a title"},
	{text: "1\n\n0\n# next\n10\n01\n", want: "1 | 1 | 1 and 1 | 1 | 0 and 1 2 | 1 2 | 10/01"},
	{text: "#Dim:\n{\n2\n}\n#Flags:\n#  Enm\n{\n101\n}\n\n#====2x2\n\n10\n11\n#%MATCHING%\n# 10\n# 01\n#####\n***STAT**2x2\n", want: "1 2 | 1 2 | 10/11"},
	{text: "1,0,1\r\r\n0,1,0\r\r\n", want: numbered2x3},
	{text: "1e+00 0e+00 1E0\n0 1 0\n", want: numbered2x3},
	{text: "1,0,1\n,,\n0,1,0\n", want: "1 | 1 2 3 | 101 and 1 | 1 2 3 | 010", note: "line 3: a new graph starts here"},
	{text: "1001\n", want: "1 | 1 2 3 4 | 1001"},
	{text: "100010001\n", want: "1 | 1 2 3 4 5 6 7 8 9 | 100010001", note: "--format lines"},
	{text: "0 1\n1 0\n", want: "1 2 | 1 2 | 01/10", note: "--format edges"},
	{text: "0 1\n1 0\n", opts: Options{Format: Text}, want: "1 2 | 1 2 | 01/10"},
	{text: "0 1\n1 0\n", opts: Options{Format: Edges}, want: "0 1 | 0 1 | 01/10", note: "--sides color"},
	{text: "101\n01\n", err: "line 2: the row has 2 digits, and those above it have 3"},
	{text: "101\n0l0\n111\n", err: "line 2: column 2: \"l\" is not 0 or 1"},
	{text: "l01\n010\n111\n", err: "line 1: column 1: \"l\" is not 0 or 1"},
	{text: "10\n0l\n", err: "line 2: column 2: \"l\" is not 0 or 1"},
	{text: "1 0 2\n0 1 1\n1 1 0\n", opts: Options{Format: Text}, err: "line 1: column 3: \"2\" is not 0 or 1"},
	{text: "1 o 1\n0 1 1\n1 1 0\n", err: "line 1: column 2: \"o\" is not 0 or 1"},
	{text: "1,0,1\n1,,1\n1,1,0\n", err: "line 2: column 2: \"\" is not 0 or 1"},
	{text: "101\n{\n010\n", opts: Options{Format: Text}, err: "line 2: column 1: \"{\""},
	{text: "#Dim:\n{\n7\n}\n#0101\n", err: "holds no graph"},
	{text: "", err: "holds no graph"},
}

var lineCases = []readCase{
	{text: "#Dim:\n{\n1\n}\n1001\n\n#0000\n1\n", opts: Options{Format: Lines}, want: "1 2 | 1 2 | 10/01 and 1 | 1 | 1"},
	{text: "1001\n101\n", opts: Options{Format: Lines}, err: "line 2: 3 digits do not make a square"},
	{text: "101/010\n", opts: Options{Format: Lines}, want: numbered2x3},
	{text: "101/01\n", opts: Options{Format: Lines}, err: "line 1: row 2 has 2 digits"},
	{text: "1021\n", opts: Options{Format: Lines}, err: "line 1: character 3 is \"2\", not 0, 1 or /"},
	{text: "# none\n", opts: Options{Format: Lines}, err: "holds no graph"},
}

func TestReadWantsOneGraph(t *testing.T) {
	// The second file also has a fault, past the point where Read stops asking.
	for _, text := range []string{"1\n\n0\n", "1\n\n0\n#\n0\n\x00"} {
		if _, err := Read(strings.NewReader(text), Options{}); err == nil || !strings.Contains(err.Error(), "several graphs") {
			t.Errorf("%q: got %v, want an error about several graphs", text, err)
		}
	}
}
