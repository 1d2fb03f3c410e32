package matrixio

import (
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// A saving is a file on its way to the disk.
type saving struct {
	rows      [][]string
	delimiter string
	lineEnd   string
	sepLine   bool
	encode    func(string) string
}

func (s *saving) eachCell(change func(string) string) {
	for _, row := range s.rows {
		for k := range row {
			row[k] = change(row[k])
		}
	}
}

func (s *saving) text() string {
	var text strings.Builder
	if s.sepLine {
		text.WriteString("sep=" + s.delimiter + s.lineEnd)
	}
	for _, row := range s.rows {
		text.WriteString(strings.Join(row, s.delimiter) + s.lineEnd)
	}
	return s.encode(text.String())
}

func encodeAs(e encoding.Encoding) func(*saving) {
	return func(s *saving) {
		s.encode = func(text string) string { encoded, _ := e.NewEncoder().String(text); return encoded }
	}
}

// habits are the ways in which files get saved, in an order in which they combine.
var habits = []struct {
	name  string
	apply func(*saving)
}{
	{"semicolons", func(s *saving) { s.delimiter = ";" }},
	{"commas", func(s *saving) { s.delimiter = "," }},
	{"tabs", func(s *saving) { s.delimiter = "\t" }},
	{"spaces", func(s *saving) { s.delimiter = " " }},
	{"decimal commas", func(s *saving) {
		s.eachCell(func(cell string) string {
			if cell = strings.ReplaceAll(cell, ".", ","); s.delimiter == "," && strings.Contains(cell, ",") {
				return `"` + cell + `"`
			}
			return cell
		})
	}},
	{"title", func(s *saving) { s.rows = slices.Insert(s.rows, 0, []string{"Plan for May"}) }},
	{"title and gap", func(s *saving) {
		s.rows = slices.Insert(s.rows, 0, []string{"Spring plan", "", ""}, []string{"", "", ""})
	}},
	{"empty rows", func(s *saving) { s.rows = append(slices.Insert(s.rows, len(s.rows)-2, nil), []string{"", "", ""}, nil) }},
	{"empty columns", func(s *saving) {
		for k := range s.rows {
			s.rows[k] = append(s.rows[k], "", "")
		}
	}},
	{"quotes", func(s *saving) { s.eachCell(func(cell string) string { return `"` + strings.Trim(cell, `"`) + `"` }) }},
	{"padding", func(s *saving) { s.eachCell(func(cell string) string { return " " + cell + "  " }) }},
	{"sep line", func(s *saving) { s.sepLine = true }},
	{"CRLF", func(s *saving) { s.lineEnd = "\r\n" }},
	{"CR", func(s *saving) { s.lineEnd = "\r" }},
	{"BOM", encodeAs(unicode.UTF8BOM)},
	{"UTF-16", encodeAs(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))},
	{"bare UTF-16BE", encodeAs(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))},
	{"Windows-1252", encodeAs(charmap.Windows1252)},
	{"gzip", func(s *saving) {
		inner := s.encode
		s.encode = func(text string) string { return gzipped(inner(text)) }
	}},
}

// Every habit, and every two of them, must leave a file's graph as it was.
func TestResavedFiles(t *testing.T) {
	const labelled = "Zoë Bo Cy | Café € gym | 110/010/101"
	for _, clean := range []struct{ text, delimiter, want string }{
		{"person,task,hours\nZoë,Café,1.5\nZoë,€,2.5\nBo,€,0.5\nCy,Café,1.5\nCy,gym,3.5", ",", labelled},
		{"Zoë,Café\nZoë,€\nBo,€\nCy,Café\nCy,gym", ",", labelled},
		{"who,Café,€,gym\nZoë,1.5,2,0\nBo,0.0,1,0\nCy,0.5,0,7", ",", labelled},
		{"who,Café,€,gym\nZoë,yes,yes,no\nBo,no,yes,no\nCy,yes,no,yes", ",", labelled},
		{",Café,€,gym\nZoë,1,1,0\nBo,0,1,0\nCy,1,0,1", ",", labelled},
		{coordinate + "real general\n% made by Zoë\n2 3 4\n1 1 1.5\n1 2 0.0\n1 3 2\n2 2 -0.5", " ", numbered2x3},
	} {
		for a, first := range habits {
			for _, second := range habits[a:] {
				if testing.Short() && second.name != first.name {
					continue
				}
				s := saving{delimiter: clean.delimiter, lineEnd: "\n", encode: func(text string) string { return text }}
				for line := range strings.SplitSeq(clean.text, "\n") {
					s.rows = append(s.rows, strings.Split(line, clean.delimiter))
				}
				if first.apply(&s); second.name != first.name {
					second.apply(&s)
				}
				if got, _, err := readAll(s.text(), dropZeros); got != clean.want {
					t.Errorf("%s and %s: %q gives %q and error %v", first.name, second.name, s.text(), got, err)
				}
			}
		}
	}
}

// A line end or a character may be cut in two by the end of a read.
func TestInputInSmallPieces(t *testing.T) {
	for _, text := range []string{"101\r\n010\r\n", "101\r010", coordinate + "pattern general\r\n2 3 3\r\n1 1\r\n1 3\r\n2 2"} {
		g, err := Read(iotest.OneByteReader(strings.NewReader(text)), Options{})
		if err != nil || describe(g) != numbered2x3 {
			t.Errorf("%q: got %v and error %v", text, g, err)
		}
	}
}
