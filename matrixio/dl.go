package matrixio

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// dlReader reads UCINET's data language: a header of phrases, and after "DATA:" a full
// matrix, an edge list or a node list. Spaces, commas and equal signs separate words.
type dlReader struct {
	*source
	words []dlWord // the unread ones of the line
	sides [2]dlSide
	form  string
	edges *edgeSet
}

type dlWord struct {
	text   string
	quoted bool
}

// A dlSide is the rows or the columns.
type dlSide struct {
	noun     string
	size     int64 // -1 until it is given
	embedded bool  // the data has labels in place of numbers
	labels   []string
	bytes    int
	index    labelIndex // by the label in capitals, as UCINET compares them
}

func readDL(s *source) (*Graph, error) {
	r := &dlReader{source: s, form: "fullmatrix", sides: [2]dlSide{{noun: "row", size: -1}, {noun: "column", size: -1}}}
	if err := r.readHeader(); err != nil {
		return nil, err
	}
	read := r.readLines
	if r.form == "fullmatrix" {
		read = r.readMatrix
	}
	if err := read(); err != nil {
		return nil, err
	}
	g, err := r.edges.graph(DL)
	if err == nil {
		g.RowLabels, g.ColLabels = r.labelsOf(&r.sides[0]), r.labelsOf(&r.sides[1])
	}
	return g, err
}

var dlWords = regexp.MustCompile(`"[^"]*"|'[^']*'(?:[\s,;]|$)|[^\s,;="\x{a0}\x1a]+`)

// fill moves on to the next line that has words, unless this one has some left.
func (r *dlReader) fill() bool {
	for len(r.words) == 0 {
		line, ok := r.Next()
		if !ok {
			return false
		}
		text := string(scan.ToUTF8(line))
		if !strings.ContainsAny(text, `"'`) {
			for word := range strings.FieldsFuncSeq(text, func(c rune) bool { return label.IsPadding(c) || strings.ContainsRune(",;=\x1a", c) }) {
				r.words = append(r.words, dlWord{text: word})
			}
			continue
		}
		for _, word := range dlWords.FindAllString(text, -1) {
			if end := strings.LastIndexByte(word, word[0]); end > 0 && (word[0] == '"' || word[0] == '\'') {
				r.words = append(r.words, dlWord{scan.TrimPadding(word[1:end]), true})
			} else {
				r.words = append(r.words, dlWord{text: word})
			}
		}
	}
	return true
}

// word returns the next word, on whichever line it stands.
func (r *dlReader) word() (text string, ok bool) {
	if !r.fill() {
		return "", false
	}
	text, r.words = r.words[0].text, r.words[1:]
	return text, true
}

// keyword returns word k of the line in lower case and without a colon, or "" past its end.
func (r *dlReader) keyword(k int) string {
	if k >= len(r.words) {
		return ""
	}
	return strings.ToLower(strings.TrimSuffix(r.words[k].text, ":"))
}

// skip drops the next word, and the colon that may stand apart after it.
func (r *dlReader) skip() {
	if r.words = r.words[1:]; len(r.words) > 0 && r.words[0] == (dlWord{text: ":"}) {
		r.words = r.words[1:]
	}
}

// atPhrase reports whether a phrase of the header comes next, and so no label.
func (r *dlReader) atPhrase() bool {
	first, second := r.keyword(0), r.keyword(1)
	colon := strings.HasSuffix(r.words[0].text, ":") || len(r.words) > 1 && r.words[1].text == ":"
	switch first {
	case "data":
		return colon
	case "labels":
		return colon || second == "embedded"
	case "row", "col", "column", "matrix", "level":
		return second == "labels"
	case "format":
		return dlForms[second] != ""
	case "diagonal":
		return second == "present" || second == "absent"
	}
	return false
}

var dlForms = map[string]string{
	"fullmatrix": "fullmatrix", "fm": "fullmatrix", "edgelist2": "edgelist2", "el2": "edgelist2", "nodelist2": "nodelist2", "nl2": "nodelist2",
}

func (r *dlReader) readHeader() (err error) {
	if word, _ := r.word(); !strings.EqualFold(word, "dl") {
		return r.Errorf(`a UCINET file opens with the word "DL"`)
	}
	for err == nil {
		if !r.fill() {
			return r.Errorf(`the file ends before the word "DATA:"`)
		}
		key := r.keyword(0)
		if r.skip(); key == "data" {
			break
		}
		err = r.readPhrase(key)
	}
	rows, cols := r.sides[0].size, r.sides[1].size
	switch {
	case err != nil:
	case rows < 0 || cols < 0:
		err = r.Errorf("a two-mode file gives NR and NC before its data")
	case r.form == "fullmatrix":
		r.edges, err = r.newGridSet(rows, cols)
	default:
		r.edges, err = r.newEdgeSet(rows, cols, 0)
	}
	return err
}

func (r *dlReader) readPhrase(key string) error {
	switch key {
	case "n":
		return r.Errorf("this is a one-mode network; a two-mode one gives NR and NC in place of N")
	case "nr", "nc", "nm":
		word, _ := r.word()
		n, ok := scan.Count(word)
		if !ok {
			return r.Errorf("%s needs a whole number, and has %s", strings.ToUpper(key), label.Excerpt(word))
		}
		if side := slices.Index([]string{"nr", "nc"}, key); side >= 0 && r.sides[side].labels == nil {
			r.sides[side].size = n
		} else if n != 1 {
			return r.Errorf("the file holds several matrices; save each in a file of its own")
		}
	case "format":
		word, _ := r.word()
		if r.form = dlForms[strings.ToLower(word)]; r.form == "" {
			return r.Errorf("the format %s is none of those with two modes: FULLMATRIX, EDGELIST2 and NODELIST2", label.Excerpt(word))
		}
	case "diagonal":
		if word, _ := r.word(); !strings.EqualFold(word, "present") {
			return r.Errorf("a matrix with two modes has no diagonal to leave out")
		}
	case "labels":
		if r.keyword(0) != "embedded" {
			return r.Errorf(`a two-mode file names its labels with "ROW LABELS:" and "COLUMN LABELS:"`)
		}
		r.skip()
		r.sides[0].embedded, r.sides[1].embedded = true, true
	case "row", "col", "column", "matrix", "level":
		return r.readLabels(key)
	default:
		return r.Errorf("%s is no phrase of a UCINET header", label.Excerpt(key))
	}
	return nil
}

// readLabels reads what follows "ROW", "COLUMN" or the like.
func (r *dlReader) readLabels(key string) error {
	if r.keyword(0) != "labels" {
		return r.Errorf("expected LABELS after %s", strings.ToUpper(key))
	}
	side := &dlSide{noun: "matrix", size: 1} // its name is of no use here
	if key == "row" {
		side = &r.sides[0]
	} else if key == "col" || key == "column" {
		side = &r.sides[1]
	}
	if r.skip(); r.keyword(0) == "embedded" && !r.words[0].quoted {
		r.skip()
		side.embedded = true
		return nil
	}
	if side.size < 0 {
		return r.Errorf("NR and NC must come before the labels")
	}
	for r.fill() && !r.atPhrase() {
		word, _ := r.word()
		if _, err := r.addLabel(side, word); err != nil {
			return err
		}
	}
	if int64(len(side.labels)) < side.size {
		r.NoteAt(r.Line, "there are %d labels for %d %ss; the others go by their numbers", len(side.labels), side.size, side.noun)
	}
	return nil
}

func (r *dlReader) addLabel(side *dlSide, text string) (at int, err error) {
	if at = len(side.labels); int64(at) >= side.size {
		return 0, r.Errorf("%s is one label more than the %d %ss have; put a label with a space in quotes", label.Excerpt(text), side.size, side.noun)
	}
	side.index.insert(strings.ToUpper(text), at)
	side.labels = append(side.labels, strings.Clone(text))
	return at, r.checkLabel(r.Line, text, &side.bytes)
}

// vertex returns the place of a number or, if labels are embedded, of a label. Labels that
// differ in case are one, unless the header lists both.
func (r *dlReader) vertex(side *dlSide, word string) (int, error) {
	if !side.embedded {
		return r.index(side.noun, []byte(word), 1, int(side.size))
	}
	key := strings.ToUpper(word)
	if at := side.index.find(key, func(at int) bool { return side.labels[at] == word }); at >= 0 {
		return at, nil
	}
	if at := side.index.find(key, func(at int) bool { return strings.ToUpper(side.labels[at]) == key }); at >= 0 {
		r.NoteOnce(r.Line, "%s and %s are one %s, as UCINET knows no letter case", label.Excerpt(side.labels[at]), label.Excerpt(word), side.noun)
		return at, nil
	}
	return r.addLabel(side, word)
}

func (r *dlReader) labelsOf(side *dlSide) []string {
	if side.labels == nil {
		return nil
	}
	return r.fillLabels(side.noun, append(side.labels, make([]string, int(side.size)-len(side.labels))...), 1)
}
