package label

import (
	"encoding/csv"
	"strings"
	"testing"
)

func TestSafe(t *testing.T) {
	for text, want := range map[string]string{
		"Zoë 顿 \\ \"": "Zoë 顿 \\ \"",
		"\x1b[2Ja\n":  `\x1b[2Ja\n`,
		"\u009b\x7f":  `\u009b\x7f`,
		"\x9b\ufffd":  "\\x9b\ufffd",
		"a\u202eb":    `a\u202eb`,
	} {
		if got := Safe(text); got != want {
			t.Errorf("Safe(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestCell(t *testing.T) {
	for text, want := range map[string]string{
		"Ann Lee": "Ann Lee", "'tis": "'tis", "a,b": `"a,b"`, "#1": `"#1"`,
		"=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@a": "'@a", "'=a": "''=a",
		"\t=a": `"'""\t=a"""`, " =a": `"'"" =a"""`, "": `"'"""""`,
		"a;=1+1;": `"'""a\x3b=1+1\x3b"""`, "a| @b": `"'""a\x7c @b"""`, "a;b=1": `"a;b=1"`,
	} {
		if got := Cell(text); got != want {
			t.Errorf("Cell(%q) = %q, want %q", text, got, want)
		}
	}
}

func FuzzCell(f *testing.F) {
	for _, text := range []string{"a", "'", "''", `'"a"`, `"a"`, `''"`, "'-", "\r\n", "e\u0301", "\xff", "a;=1;", `a;"+1`, "=a|-1", "\t;\u00a0@"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		cell := Cell(text)
		row, err := csv.NewReader(strings.NewReader(cell)).Read()
		if err != nil || len(row) != 1 || Unescape(row[0]) != text {
			t.Fatalf("%q becomes %q, which reads as %q, %v", text, cell, row, err)
		}
		if Safe(cell) != cell || strings.ContainsAny(row[0][:1], "=+-@ ") {
			t.Fatalf("%q becomes %q, which is not harmless", text, cell)
		}
		// Under another delimiter, quotes in the middle of a line protect nothing.
		for _, piece := range strings.FieldsFunc("x"+cell, func(r rune) bool { return strings.ContainsRune(";|\t", r) }) {
			if strings.IndexAny(strings.TrimLeft(piece, ` "`), "=+-@") == 0 {
				t.Fatalf("%q becomes %q, which holds the formula %q", text, cell, piece)
			}
		}
	})
}
