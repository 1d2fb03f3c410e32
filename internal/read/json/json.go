// Package json reads an object of names, each with a list of choices or an object of costs:
//
//	{"Ana": ["early", "late"], "Bo": {"early": 2.5}}
package json

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Opens reports whether a file opens with an object and its first name, though perhaps in Python's quotes.
var Opens = regexp.MustCompile(`^(?:\s*` + aside + `.*\n)*\s*\{(?:\s*//.*\n)*\s*(?:"(?:[^"\\]|\\.)*"|'[^']*')\s*:`).Match

// aside opens a line that is skipped: Markdown's code fence, or a comment.
const aside = "(?:```|//)"

var isAside = regexp.MustCompile(`^[ \t]*` + aside).Match

const expected = `expected an object of names, each with a list of choices or an object of costs, such as {"Ana": ["early", "late"]}`

type reader struct {
	*build.Builder
	src     *text.Source
	tokens  *json.Decoder
	fed     int // bytes that the decoder has had since its last token
	midLine bool
	lastRow []int32 // from 1, that has listed each column as a number
}

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	r := &reader{Builder: b, src: src}
	src.Flowing, r.tokens = true, json.NewDecoder(r)
	r.tokens.UseNumber()
	b.Decimals.PointStored = true
	if token, err := r.next(); err != nil {
		return err
	} else if token != json.Delim('{') {
		return r.Errorf(expected)
	}
	if err := r.each(r.readRow); err != nil {
		return err
	}
	if _, err := r.tokens.Token(); err != io.EOF {
		return r.Errorf("the file goes on after its object; save each graph in a file of its own")
	} else if r.Rows.Len == 0 {
		return r.Errorf("%w", text.ErrNoGraph)
	}
	return r.FindSides(false)
}

// Read hands the decoder no more than a line, so that messages are about the one that it is in.
func (r *reader) Read(p []byte) (int, error) {
	rest := r.src.Buffered()
	if len(rest) == 0 {
		return 0, io.EOF
	} else if r.fed > text.MaxLine {
		return 0, fmt.Errorf("a value is past the limit of %d MiB", text.MaxLine>>20)
	}
	piece, _, endsLine := bytes.Cut(rest[:min(len(rest), len(p))], []byte{'\n'})
	line, n := r.src.Lines+1, len(piece)
	if endsLine {
		n++
	}
	// Blank lines are held back too: the decoder goes through all the space before a token again with each Read.
	skipped := !r.midLine && (len(bytes.TrimLeft(piece, " \t\r")) == 0 || endsLine && bytes.ContainsAny(piece, "`/") && isAside(piece))
	r.src.Skip(copy(p, rest[:n]), n-len(piece))
	if r.Line, r.fed, r.midLine = line, r.fed+n, !endsLine && !skipped; skipped {
		return 0, nil
	}
	return n, nil
}

func (r *reader) next() (json.Token, error) {
	token, err := r.tokens.Token()
	var syntax *json.SyntaxError
	switch r.fed = 0; {
	case err == io.EOF || err == io.ErrUnexpectedEOF:
		return nil, r.Errorf("the JSON is cut short")
	case errors.As(err, &syntax) && (strings.Contains(err.Error(), "'I'") || strings.Contains(err.Error(), "'N'")):
		return nil, r.Errorf("this is not valid JSON, which has no Infinity, NaN or None; null forbids a pair")
	case errors.As(err, &syntax):
		return nil, r.Errorf("this is not valid JSON: %w", err)
	case err != nil:
		return nil, r.Errorf("%w", err)
	}
	return token, nil
}

// each hands use the next item of a list, or name of an object, until that ends.
func (r *reader) each(use func(json.Token) error) error {
	for {
		token, err := r.next()
		if err != nil || token == json.Delim('}') || token == json.Delim(']') {
			return err
		} else if err := use(token); err != nil {
			return err
		}
	}
}

// spell returns a string, a number or a boolean as text.
func (r *reader) spell(token json.Token) (string, error) {
	switch token := token.(type) {
	case string:
		return norm.NFC.String(text.TrimPadding(token)), nil
	case json.Number:
		return string(token), nil
	case bool:
		return fmt.Sprint(token), nil
	case nil:
		return "", nil
	}
	return "", r.Errorf("the lists and objects go too deep; %s", expected)
}

func (r *reader) readRow(name json.Token) error {
	row, _ := r.spell(name)
	if row == "" {
		return r.Errorf("a name is blank")
	}
	i, isNew, err := r.Rows.AddName(row)
	if err != nil {
		return err
	} else if !isNew {
		r.Notef("the row label %s is repeated; its entries count as one row", label.Excerpt(row))
	}
	place := 0
	addChoice := func(token json.Token) error {
		choice, err := r.spell(token)
		if place++; choice == "" || r.IsNoEdge(choice) {
			return err
		}
		j, _, err := r.Cols.AddName(choice)
		if _, isText := token.(string); err == nil && !isText {
			r.watchValues(i, j, choice)
		}
		if err == nil {
			r.Choice(i, j, place)
		}
		return err
	}
	switch token, err := r.next(); {
	case err != nil:
		return err
	case token == json.Delim('['):
		return r.each(addChoice)
	case token == json.Delim('{'):
		return r.each(func(name json.Token) error { return r.readCost(i, name) })
	default:
		return addChoice(token)
	}
}

// watchValues looks for the signs that a list is a row of a matrix: a boolean, a fraction, or a number that comes twice.
func (r *reader) watchValues(i, j int, choice string) {
	if j >= len(r.lastRow) {
		r.lastRow = append(r.lastRow, make([]int32, j+1-len(r.lastRow))...)
	}
	if r.lastRow[j] == int32(i+1) || !text.IsCount(choice) {
		r.NoteOnce(`%s is read as the name of a choice; if the list holds marks or costs, give each its column, as in {"Ana": {"early": 2.5}}`, label.Excerpt(choice))
	}
	r.lastRow[j] = int32(i + 1)
}

// readCost reads the value after a column's name. A number is a cost, and so an edge even if it is
// zero. That gets the note on stored zeros, since pandas writes a table of 0 and 1 in this way too.
func (r *reader) readCost(i int, name json.Token) error {
	col, _ := r.spell(name)
	if col == "" {
		return r.Errorf("a name is blank")
	}
	j, _, err := r.Cols.AddName(col)
	if err != nil {
		return err
	}
	token, err := r.next()
	if err != nil {
		return err
	}
	value, err := r.spell(token)
	isEdge, kind := text.Mark(r.Respell(value))
	switch {
	case err != nil:
		return err
	case kind == text.Word && !r.IsNoEdge(value):
		return r.Errorf("%s is no cost; %s", label.Excerpt(value), build.WordAdvice(value))
	case isEdge || kind.IsNumber() && r.KeepsZero(r.Line):
		isEdge, err = r.Entry(i, j, value)
	}
	if !isEdge {
		r.RuleOut(i, j)
	}
	return err
}
