package draw

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/png"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func subject(m *bitmatrix.Matrix, side bitmatrix.Side) Subject {
	s := Subject{Title: "title", Decomposition: dm.Decompose(m), RowLabel: strconv.Itoa, ColLabel: strconv.Itoa, Violator: bitmatch.MinimalViolator(m, side)}
	s.AppendRow = func(list []int32, i int) []int32 { return bitvec.AppendMembers(list, m.Row(i)) }
	for i := range m.Rows() {
		s.Edges += int64(bitvec.Count(m.Row(i)))
	}
	return s
}

// readSVG writes p as SVG, and returns the texts and the number of each element in it.
func readSVG(t *testing.T, p *Picture) (texts []string, elements map[string]int) {
	t.Helper()
	var svg bytes.Buffer
	if err := p.WriteSVG(&svg); err != nil {
		t.Fatal(err)
	}
	elements = map[string]int{}
	for decoder := xml.NewDecoder(&svg); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return texts, elements
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			elements[token.Name.Local]++
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func readPNG(t *testing.T, p *Picture) image.Image {
	t.Helper()
	var file bytes.Buffer
	if err := p.WritePNG(&file); err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// cellsOf spells what the PNG shows in the middle of each cell.
func cellsOf(t *testing.T, m *bitmatrix.Matrix, side bitmatrix.Side) string {
	signs := map[ink]string{
		paper: " ", underPart: "u", block: "b", overPart: "o", violatorBand: "-", unusable: ".", usable: "+", violating: "!", matched: "#",
	}
	p := New(subject(m, side))
	top, left := p.frames[len(p.frames)-4], p.frames[len(p.frames)-2] // of the frame around the matrix
	picture, cell := readPNG(t, p), image.Pt(top.Dx()/m.Cols(), left.Dy()/m.Rows())
	var rows []string
	for i := range m.Rows() {
		row := ""
		for j := range m.Cols() {
			row += signs[ink(palette.Index(picture.At(top.Min.X+j*cell.X+cell.X/2, top.Min.Y+i*cell.Y+cell.Y/2)))]
		}
		rows = append(rows, row)
	}
	return strings.Join(rows, "/")
}

func TestCellsShowTheirMeaning(t *testing.T) {
	m := testkit.Parse(t, "00001/00110/11001/00001/00111")
	if got, want := cellsOf(t, m, bitmatrix.RowSide), "#+  ./  #+ /  +#./----#/----!"; got != want {
		t.Errorf("drew %q, want %q", got, want)
	}
	if got, want := cellsOf(t, testkit.Parse(t, "111/001"), bitmatrix.ColSide), "#!./--#"; got != want {
		t.Errorf("drew %q, want %q", got, want)
	}
}

func TestLabelsStayText(t *testing.T) {
	long := strings.Repeat("long ", 20) + "<end>"
	labels := map[string]string{
		"</text><script>alert(1)</script>": "</text><script>alert(1)</script>",
		`a & "b" ]]>`:                      `a & "b" ]]>`,
		"bell\a\n\xff":                     `bell\a\n\xff`,
		"Zoë 山田":                           "Zoë 山田",
		"\uffff":                           "\ufffd",
		long:                               long,
	}
	for label, want := range labels {
		name := func(int) string { return label }
		s := subject(testkit.Parse(t, "1"), bitmatrix.RowSide)
		s.Title, s.Captions, s.RowLabel, s.ColLabel = label, []string{label}, name, name
		p := New(s)
		texts, elements := readSVG(t, p)
		if found := len(slices.DeleteFunc(texts, func(s string) bool { return s != want })); found != 5 || len(elements) != 4 {
			t.Errorf("%q appears %d times, among the elements %v", label, found, elements)
		}
		readPNG(t, p)
		if lacks := strings.ContainsAny(label, "山\uffff"); p.LacksGlyphs() != lacks {
			t.Errorf("%q: LacksGlyphs is not %t", label, lacks)
		}
	}
}

func TestEveryShapeFitsItsPicture(t *testing.T) {
	r := testkit.Rand(1)
	for _, shape := range [][2]int{{0, 0}, {0, 4}, {70, 0}, {1, 1}, {60, 60}, {61, 60}, {3, 5000}, {2900, 100}} {
		for _, side := range []bitmatrix.Side{bitmatrix.RowSide, bitmatrix.ColSide} {
			p := New(subject(testkit.Random(r, shape[0], shape[1], 0.02), side))
			if texts, _ := readSVG(t, p); slices.Contains(texts, "0") != (shape[0] > 0 && shape[0] <= 60 || shape[1] > 0 && shape[1] <= 60) {
				t.Errorf("%v: labelled wrongly", shape)
			}
			for _, b := range slices.Concat(p.boxes, p.frames) {
				if !b.In(image.Rectangle{Max: p.size}) || max(p.size.X, p.size.Y) > 1800 {
					t.Fatalf("%v: box %v in a picture of %v", shape, b, p.size)
				}
			}
		}
	}
}

func TestALargeMatrixIsOneBitmap(t *testing.T) {
	n := 1000
	if testing.Short() {
		n = 100
	}
	p := New(subject(families.Named("hall").Matrix(n, 1), bitmatrix.RowSide))
	if _, elements := readSVG(t, p); elements["image"] != 1 || elements["rect"] > 100 {
		t.Errorf("elements %v", elements)
	}
	// The violator's rows come last, and have no edges in the left half.
	picture, r := readPNG(t, p), p.cells.Rect
	for at, want := range map[image.Point]ink{
		r.Min.Add(image.Pt(r.Dx()/4+1, r.Dy()/4+1)): matched,
		r.Min.Add(image.Pt(r.Dx()/4, r.Dy()*3/4)):   violatorBand,
	} {
		if got := ink(palette.Index(picture.At(at.X, at.Y))); got != want {
			t.Errorf("ink %d at %v, want %d", got, at, want)
		}
	}
}

func TestFullPixelsAreDarkerThanThinOnes(t *testing.T) {
	d := &density{area: image.Rect(0, 0, 3, 1), counts: make([]uint16, 3)}
	cells := image.NewPaletted(d.area, palette)
	for x, edges := range []int{1, 300, 70_000} {
		cells.Pix[x] = uint8(usable)
		for range edges {
			d.add(image.Rect(x, 0, x+1, 1))
		}
	}
	strength := func(x int) uint32 { _, _, _, alpha := cells.At(x, 0).RGBA(); return alpha }
	if !d.shade(cells) || strength(0) == 0 || strength(0) >= strength(1) || strength(1) >= strength(2) {
		t.Errorf("the strengths are %d, %d and %d", strength(0), strength(1), strength(2))
	}
}
