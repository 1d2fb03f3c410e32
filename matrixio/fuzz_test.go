package matrixio

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// hugeClaim finds numbers that, as a size, would make each run take a while.
var hugeClaim = regexp.MustCompile(`(^|\D)0*[1-9]\d{3,6}(\D|$)`)

// fuzzReader checks that any input gives a harmless error or a graph that can be
// written and read back, and that neither line ends nor the Hold make a difference.
func fuzzReader(f *testing.F, format Format, seeds ...[]readCase) {
	for k, c := range slices.Concat(seeds...) {
		if !testing.Short() || k%8 == 0 {
			f.Add(c.text, uint16(k*37))
		}
	}
	f.Fuzz(func(t *testing.T, text string, flags uint16) {
		if len(text) > 10_000 || format != HarwellBoeing && hugeClaim.MatchString(text) {
			return
		}
		opts := Options{Format: format, DropZeros: flags&1 != 0, Header: Header(flags >> 1 & 3 % 3)}
		switch flags >> 4 & 15 {
		case 1:
			opts.IgnoreColumns = []string{"p"}
		case 2:
			opts.LabelColumns = []string{"2"}
		case 3:
			opts.ValueColumn = "3"
		case 4:
			opts.NoEdge = []string{"-1"}
		case 5:
			opts.Sides = SidesByColor
		case 6:
			opts.KeepZeros = true
		case 7, 8:
			opts.AtMost = atMost(2).AtMost
		case 9:
			opts.Costs = true
		case 10:
			opts.Split = ";"
		case 11:
			opts.Words, opts.NoEdge = map[string]float64{"p": 2}, []string{"q"}
		case 12:
			opts.Complement = true
		}
		checkMessage := func(err error) {
			var fault *Error
			if !errors.As(err, &fault) || label.Safe(err.Error()) != err.Error() || strings.Contains(err.Error(), "%!") && !strings.Contains(text, "!") {
				t.Fatalf("a bad message: %q", err)
			}
		}
		opts.Note = func(note *Error) { checkMessage(note) }
		g, err := Read(strings.NewReader(text), opts)
		if err != nil {
			checkMessage(err)
			return
		}
		if g.Rows()+g.Cols() > 200 {
			return
		}
		if g.Format != Pajek && g.Format != DL { // their labels may repeat
			checkRoundTrip(t, g, []Format{Edges, Table}[flags>>3&1])
		}
		if g.Format != NumPy && !strings.ContainsAny(text, "\r\x00\x1f") && !strings.HasPrefix(text, "\xff\xfe") && !strings.HasPrefix(text, "\xfe\xff") {
			opts.Hold = AsLists
			again, err := Read(strings.NewReader(strings.ReplaceAll(text, "\n", "\r\n")), opts)
			if err != nil || describe(again) != describe(g) {
				t.Fatalf("CRLF or lists change %q, or %v", describe(g), err)
			}
		}
	})
}

func FuzzMatrixMarket(f *testing.F)  { fuzzReader(f, MatrixMarket, mtxCases, costCases) }
func FuzzText(f *testing.F)          { fuzzReader(f, Text, textCases) }
func FuzzLines(f *testing.F)         { fuzzReader(f, Lines, lineCases) }
func FuzzHarwellBoeing(f *testing.F) { fuzzReader(f, HarwellBoeing, hbCases) }
func FuzzEdges(f *testing.F)         { fuzzReader(f, Edges, edgeCases, valueCases) }
func FuzzTable(f *testing.F)         { fuzzReader(f, Table, tableCases, costCases) }
func FuzzLists(f *testing.F)         { fuzzReader(f, Lists, listCases) }
func FuzzPajek(f *testing.F)         { fuzzReader(f, Pajek, pajekCases) }
func FuzzDIMACS(f *testing.F)        { fuzzReader(f, DIMACS, dimacsCases) }
func FuzzMatrix(f *testing.F)        { fuzzReader(f, Matrix, matrixCases) }
func FuzzDL(f *testing.F)            { fuzzReader(f, DL, dlCases) }
func FuzzJSON(f *testing.F)          { fuzzReader(f, JSON, jsonCases) }
func FuzzORLibrary(f *testing.F)     { fuzzReader(f, ORLibrary, orlibCases) }
func FuzzNumPy(f *testing.F)         { fuzzReader(f, NumPy, numPyCases) }
func FuzzGuess(f *testing.F) {
	fuzzReader(f, "", edgeCases, tableCases, textCases, otherCases, mtxCases, pajekCases, dimacsCases, dlCases, matrixCases, costCases, doubtCases,
		accountCases, formCases, valueCases, orlibCases)
}

// FuzzPlainEntries compares the fast path for entries with the general one. A
// semicolon, which means nothing at the end of a line, keeps a line off the fast path.
func FuzzPlainEntries(f *testing.F) {
	for field := range uint8(16) {
		for _, entries := range []string{
			"1 2\n 3\t4 \n", "1 2 0\n3 4 -1.5e+3\n", "1 2 0.0 .0\n3 4 0. 01E0\n", "1 2-3\n1 1 .\n", "1 2 3-4\n1 1 1 1\n", "1 2 -\n0 1 1e\n",
			"0\n 2.5e0\n", "1.0\n-0.\n", "0\n1 2\n",
		} {
			f.Add(entries, field)
		}
	}
	f.Fuzz(func(t *testing.T, entries string, field uint8) {
		header := coordinate + []string{"pattern", "real", "complex"}[field%8%3] + " general\n12 12 2\n"
		if field%8 >= 6 {
			header = array + "real general\n2 1\n"
		}
		opts := Options{Format: MatrixMarket, DropZeros: field&1 != 0}
		if field&8 != 0 {
			opts.AtMost = atMost(2).AtMost
		}
		entries = strings.ReplaceAll(entries, "\r", "") + "\n"
		fast, _, fastErr := readAll(header+entries, opts)
		slow, _, slowErr := readAll(header+strings.ReplaceAll(entries, "\n", ";\n"), opts)
		if fast != slow || (fastErr == nil) != (slowErr == nil) {
			t.Fatalf("the fast path gives %q and %v, the general one %q and %v", fast, fastErr, slow, slowErr)
		}
	})
}
