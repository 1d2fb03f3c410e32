package matrixio

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/sheets"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

var update = flag.Bool("update", false, "write testdata/sheets.golden anew")

// outcome returns a sheet with its graph or its error, and its notes, as a paragraph.
func outcome(sheet sheets.Sheet) string {
	graph, notes, err := readAll(sheet.Text, withFlags(Options{}, sheet.Flags...))
	if err != nil {
		graph = "error: " + err.Error()
	}
	return strings.Join(append([]string{fmt.Sprintf("%q %v", sheet.Text, sheet.Flags), "= " + graph}, notes...), "\n")
}

// A change to a guess shows here as the sheets that it reads differently. Users' files
// must keep their graphs, so run the test with -update only after reading the difference.
func TestGeneratedSheetsAreReadAsPinned(t *testing.T) {
	const count, path = 1500, "testdata/sheets.golden"
	if *update {
		var text strings.Builder
		for k := range count {
			text.WriteString(outcome(sheets.Number(k)) + "\n\n")
		}
		if err := os.WriteFile(path, []byte(text.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for k, want := range strings.Split(string(text), "\n\n")[:testkit.Rounds(count)] {
		if got := outcome(sheets.Number(k)); got != want {
			t.Errorf("sheet %d is read as\n%s\nand was read as\n%s", k, got, want)
		}
	}
}
