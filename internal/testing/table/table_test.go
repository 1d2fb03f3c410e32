package table

import (
	"reflect"
	"slices"
	"testing"
)

func TestWriteAndRead(t *testing.T) {
	written := New("family", "µs", "ratio")
	written.Add("band", Time(1234.5), Ratio(0.0456))
	written.Add("triangle2", Time(0.5), Ratio(12.3))
	const want = "" +
		"| family    |    µs | ratio |\n" +
		"| --------- | ----: | ----: |\n" +
		"| band      |  1234 | 0.046 |\n" +
		"| triangle2 | 0.500 |    12 |\n"
	if got := written.String(); got != want {
		t.Fatalf("got\n%swant\n%s", got, want)
	}
	read := Parse("a title\n\n" + want + "\n" + want)
	if !reflect.DeepEqual(read, written) {
		t.Errorf("read %q, want %q", read, written)
	}
	if got, err := read.Column("ratio"); err != nil || !slices.Equal(got, []float64{0.046, 12}) {
		t.Errorf("the ratios are %v, %v", got, err)
	}
	for _, heading := range []string{"family", "absent"} {
		if _, err := read.Column(heading); err == nil {
			t.Errorf("no error for the figures under %q", heading)
		}
	}
}

func TestSpliceKeepsTheProse(t *testing.T) {
	got, err := splice("above\n<!-- begin a -->\nold\n<!-- end a -->\nbelow\n", "a", "new")
	if want := "above\n<!-- begin a -->\n\nnew\n\n<!-- end a -->\nbelow\n"; err != nil || got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for _, page := range []string{"", "<!-- begin a -->", "<!-- end a --><!-- begin a -->"} {
		if _, err := splice(page, "a", "new"); err == nil {
			t.Errorf("no error for the page %q", page)
		}
	}
}
