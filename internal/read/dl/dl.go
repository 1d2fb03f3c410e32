// Package dl reads UCINET's data language: a header of phrases, and after "DATA:" a full
// matrix, an edge list or a node list. Spaces, commas and equal signs separate words.
package dl

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Opens reports whether a file opens with a header of that language.
var Opens = regexp.MustCompile(`(?i)^\s*dl[\s,]+(?:(?:n|nr|nc|nm|format)\s*=|(?:nr|nc)[\s,]+\d)`).Match

type reader struct {
	*build.Builder
	src    *text.Source
	words  []token // the unread ones of the line
	sides  [2]mode
	form   string
	inData bool // the header has been read
}

type token struct {
	text   string
	quoted bool
}

// A mode is the rows or the columns.
type mode struct {
	*build.Side
	size     int64          // -1 until it is given
	embedded bool           // the data has labels in place of numbers
	exact    map[string]int // the first vertex with each label
	capitals map[string]int // the same by the label in capitals, as UCINET compares them
}

func newMode(side *build.Side, size int64) mode {
	return mode{Side: side, size: size, exact: map[string]int{}, capitals: map[string]int{}}
}

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	r := &reader{Builder: b, src: src, form: "fullmatrix", sides: [2]mode{newMode(&b.Rows, -1), newMode(&b.Cols, -1)}}
	if err := r.readHeader(); err != nil {
		return err
	}
	read := r.readLines
	if r.form == "fullmatrix" {
		read = r.readMatrix
	}
	if err := read(); err != nil {
		return err
	}
	b.Rows.FillLabels()
	b.Cols.FillLabels()
	return nil
}

var wordPattern = regexp.MustCompile(`"[^"]*"|'[^']*'(?:[\s,;]|$)|[^\s,;="\x{a0}\x1a]+`)

// gluedKeyword matches a keyword and its colon, which need no space after them, or else a label in quotes, which has none.
var gluedKeyword = regexp.MustCompile(`(?i)"[^"]*"|(?:^|[\s,;])'[^']*'|(?:^|[\s,;])(?:data|labels|embedded)\s*:`)

// fill moves on to the next line that has words, unless this one has some left.
func (r *reader) fill() bool {
	for len(r.words) == 0 {
		line, ok := r.src.NextText()
		if !ok {
			return false
		}
		if !r.inData && strings.Contains(line, ":") {
			line = gluedKeyword.ReplaceAllString(line, "$0 ")
		}
		if !strings.ContainsAny(line, `"'`) {
			for word := range strings.FieldsFuncSeq(line, func(c rune) bool { return label.IsPadding(c) || strings.ContainsRune(",;=\x1a", c) }) {
				r.words = append(r.words, token{text: word})
			}
			continue
		}
		for _, word := range wordPattern.FindAllString(line, -1) {
			if end := strings.LastIndexByte(word, word[0]); end > 0 && (word[0] == '"' || word[0] == '\'') {
				r.words = append(r.words, token{text.TrimPadding(word[1:end]), true})
			} else {
				r.words = append(r.words, token{text: word})
			}
		}
	}
	return true
}

// word returns the next word, on whichever line it stands.
func (r *reader) word() (word string, ok bool) {
	if !r.fill() {
		return "", false
	}
	word, r.words = r.words[0].text, r.words[1:]
	return word, true
}

// keyword returns word k of the line in lower case and without a colon, or "" past its end.
func (r *reader) keyword(k int) string {
	if k >= len(r.words) {
		return ""
	}
	return strings.ToLower(strings.TrimSuffix(r.words[k].text, ":"))
}

// skip drops the next word, and the colon that may stand apart after it.
func (r *reader) skip() {
	if r.words = r.words[1:]; len(r.words) > 0 && r.words[0] == (token{text: ":"}) {
		r.words = r.words[1:]
	}
}

// atPhrase reports whether a phrase of the header comes next, and so no label.
func (r *reader) atPhrase() bool {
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
		return forms[second] != ""
	case "diagonal":
		return second == "present" || second == "absent"
	}
	return false
}

var forms = map[string]string{
	"fullmatrix": "fullmatrix", "fm": "fullmatrix", "edgelist2": "edgelist2", "el2": "edgelist2", "nodelist2": "nodelist2", "nl2": "nodelist2",
}

func (r *reader) readHeader() (err error) {
	if word, _ := r.word(); !strings.EqualFold(word, "dl") {
		return r.Errorf(`a UCINET file opens with the word "DL"`)
	}
	for err == nil {
		if !r.fill() {
			return r.Errorf(`the file ends before the word "DATA:"`)
		}
		key := r.keyword(0)
		if r.skip(); key == "data" {
			r.inData = true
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
		err = r.ClaimGrid(rows, cols)
	default:
		err = r.Claim(rows, cols, 0)
	}
	return err
}

func (r *reader) readPhrase(key string) error {
	switch key {
	case "n":
		return r.Errorf("this is a one-mode network; a two-mode one gives NR and NC in place of N")
	case "nr", "nc", "nm":
		word, _ := r.word()
		n, ok := text.Count(word)
		if !ok {
			return r.Errorf("%s needs a whole number, and has %s", strings.ToUpper(key), label.Excerpt(word))
		}
		if side := slices.Index([]string{"nr", "nc"}, key); side >= 0 && r.sides[side].Labels == nil {
			r.sides[side].size = n
		} else if n != 1 {
			return r.Errorf("the file holds several matrices; save each in a file of its own")
		}
	case "format":
		word, _ := r.word()
		if r.form = forms[strings.ToLower(word)]; r.form == "" {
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
func (r *reader) readLabels(key string) error {
	if r.keyword(0) != "labels" {
		return r.Errorf("expected LABELS after %s", strings.ToUpper(key))
	}
	unused := newMode(&build.New(r.Log, r.Options).Rows, 1) // the name of a matrix or a level is of no use here
	unused.Noun = "matrix"
	side := &unused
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
	// A spreadsheet may have put every word in quotes, so they make a label only while one is missing.
	for r.fill() && (!r.atPhrase() || r.words[0].quoted && int64(len(side.Labels)) < side.size) {
		word, _ := r.word()
		if _, err := r.addLabel(side, word); err != nil {
			return err
		}
	}
	if int64(len(side.Labels)) < side.size {
		r.Notef("there are %d labels for %d %ss; the others go by their numbers", len(side.Labels), side.size, side.Noun)
	}
	return nil
}

func (r *reader) addLabel(side *mode, word string) (at int, err error) {
	if at = len(side.Labels); int64(at) >= side.size {
		return 0, r.Errorf("%s is one label more than the %d %ss have; put a label with a space in quotes", label.Excerpt(word), side.size, side.Noun)
	}
	name, err := side.Keep(word)
	if _, known := side.exact[name]; !known {
		side.exact[name] = at
	}
	if _, known := side.capitals[strings.ToUpper(name)]; !known {
		side.capitals[strings.ToUpper(name)] = at
	}
	side.Labels = append(side.Labels, name)
	return at, err
}

// vertex returns the place of a number or, if labels are embedded, of a label. Labels that
// differ in case are one, unless the header lists both.
func (r *reader) vertex(side *mode, word string) (int, error) {
	if !side.embedded {
		return text.Index(r.Log, side.Noun, word, 1, side.Len)
	} else if at, ok := side.exact[word]; ok {
		return at, nil
	} else if at, ok := side.capitals[strings.ToUpper(word)]; ok {
		r.NoteOnce("%s and %s are one %s, as UCINET knows no letter case", label.Excerpt(side.Labels[at]), label.Excerpt(word), side.Noun)
		return at, nil
	}
	return r.addLabel(side, word)
}
