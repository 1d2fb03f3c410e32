package matrixio

import (
	"bytes"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/digits"
	"github.com/bitmatch-go/bitmatch/internal/read/dimacs"
	"github.com/bitmatch-go/bitmatch/internal/read/dl"
	"github.com/bitmatch-go/bitmatch/internal/read/graph6"
	"github.com/bitmatch-go/bitmatch/internal/read/hb"
	"github.com/bitmatch-go/bitmatch/internal/read/json"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/mtx"
	"github.com/bitmatch-go/bitmatch/internal/read/orlib"
	"github.com/bitmatch-go/bitmatch/internal/read/pajek"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A Format is a way to store a graph in a file. The empty Format asks a reader
// to find out.
type Format string

// The formats. Their values are the names that the bitmatch command knows them by.
const (
	MatrixMarket  Format = "mtx"    // coordinate or array, of any field and symmetry
	Text          Format = "text"   // rows of 0 and 1; blank lines and # comments separate graphs
	Lines         Format = "lines"  // one graph a line; never guessed
	HarwellBoeing Format = "hb"     // and Rutherford-Boeing
	Edges         Format = "edges"  // a row's label and a column's on each line
	Table         Format = "table"  // labelled rows and columns, with marks in the cells
	Lists         Format = "lists"  // a row's label, then those of its columns; never guessed
	Pajek         Format = "pajek"  // a two-mode network
	DIMACS        Format = "dimacs" // an assignment problem
	Matrix        Format = "matrix" // rows of any numbers, without labels
	DL            Format = "dl"     // UCINET's data language, with two modes
	JSON          Format = "json"   // an object of names, each with a list of choices or an object of costs
	NumPy         Format = "npy"    // an array of two dimensions in an .npy or .npz file, or SciPy's sparse matrix
	ORLibrary     Format = "orlib"  // n, and then n x n costs over any lines
)

// A format says how a file is read and, if no flag names it, how it is known.
type format struct {
	name      Format
	read      func(*input) error
	opens     func(head []byte) bool // by its first bytes
	announces func(line []byte) bool // or else by one of its first lines
	ending    *regexp.Regexp         // or else by the end of its name
}

var formats = []format{
	{name: MatrixMarket, read: single(mtx.Read), announces: mtx.Announces, ending: oneOf("mtx|mm")},
	{name: Text, read: several(digits.ReadText)},
	{name: Lines, read: several(digits.ReadLines)},
	{name: HarwellBoeing, read: single(hb.Read), opens: hb.Opens, ending: oneOf("hb|rb|[rcpi][usrhz][ae]")},
	{name: Edges, read: (*input).readSheet, ending: oneOf("edges|edgelist")},
	{name: Table, read: (*input).readSheet},
	{name: Lists, read: (*input).readSheet},
	{name: Pajek, read: single(pajek.Read), announces: pajek.Announces},
	{name: DIMACS, read: single(dimacs.Read), announces: dimacs.Announces, ending: oneOf("asn")},
	{name: Matrix, read: (*input).readSheet},
	{name: DL, read: single(dl.Read), opens: dl.Opens, ending: oneOf("dl")},
	{name: JSON, read: single(json.Read)},
	{name: NumPy, read: (*input).readNumPy},
	{name: ORLibrary, read: single(orlib.Read)},
}

func oneOf(endings string) *regexp.Regexp { return regexp.MustCompile("^(" + endings + ")$") }

func single(read func(*text.Source, *build.Builder) error) func(*input) error {
	return func(in *input) error { return read(in.file.Text, in.builder) }
}

func several(read func(*text.Source, *build.Builder, func() error) error) func(*input) error {
	return func(in *input) error { return read(in.file.Text, in.builder, in.yieldGraph) }
}

// firstFormat returns the zero format if there is none such.
func firstFormat(such func(format) bool) format {
	if k := slices.IndexFunc(formats, such); k >= 0 {
		return formats[k]
	}
	return format{}
}

func formatNamed(name Format) format {
	return firstFormat(func(f format) bool { return f.name == name })
}

var markup = regexp.MustCompile(`(?i)^(<\?xml|<!doctype|<html|<graphml|\[\s*([\[{"]|$)|\{\s*("|$)|(strict\s+)?(di)?graph\b.*[\[{]$)`)

// findFormat returns the format that the content shows, or else that the file's name suggests.
// It returns the empty one for delimited cells, which are told apart once they are split.
func (in *input) findFormat(src *text.Source) (Format, error) {
	head := src.Head()
	if layout.IsOurs(head) {
		return "", nil
	} else if found := graph6.Header.FindSubmatch(head); found != nil {
		return "", src.Errorf("this is nauty's %s, which does not mark the two sides; only bitmatch filter --format graph6 reads nauty's output, and only as graph6 (nauty-copyg -g)", found[1])
	}
	signs := []func(format) bool{func(f format) bool { return f.opens != nil && f.opens(head) }}
	for _, line := range text.OpeningLines(head) {
		signs = append(signs, func(f format) bool { return f.announces != nil && f.announces(line) })
	}
	if ending := filepath.Ext(strings.TrimSuffix(strings.ToLower(in.Name), ".gz")); len(ending) > 1 {
		signs = append(signs, func(f format) bool { return f.ending != nil && f.ending.MatchString(ending[1:]) })
	}
	for _, sign := range signs {
		if f := firstFormat(sign); f.name != "" {
			return f.name, nil
		}
	}
	if layout.IsEdgeList(head) {
		return Edges, nil
	} else if first, _, _ := bytes.Cut(bytes.TrimSpace(head), []byte{'\n'}); markup.Match(bytes.TrimSpace(first)) {
		return "", src.Errorf("this looks like JSON, XML or a graph language; save the edges as CSV, or as a JSON object of names with their lists of choices")
	}
	src.SkipLongComments()
	switch {
	case in.Header == HeaderPresent || in.namesColumns():
	case layout.IsCountedMatrix(src):
		return ORLibrary, nil
	case layout.IsDigits(src):
		return Text, nil
	}
	return "", nil
}
