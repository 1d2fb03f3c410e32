package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// The library trusts a workbook: it takes memory for whatever is claimed, and ends a damaged
// sheet early without an error. So each part is gone through here before it gets there.

// The limits of a workbook. Those of the rows and columns are Excel's.
const (
	maxSheetBytes   = 1 << 30
	maxStringsBytes = 64 << 20
	maxOtherBytes   = 8 << 20
	maxTokenBytes   = 1 << 20
	maxStrings      = 1 << 22
	maxRows         = 1 << 20
	maxColumns      = 1 << 14
	maxCells        = 1 << 28
	maxDepth        = 32
)

// vetCommonParts vets the parts that all sheets share, and returns all the parts as the library is to have them.
func (s *Sheet) vetCommonParts(parts []*zip.File) (_ []*zip.File, err error) {
	parts = slices.Clone(parts)
	for k, part := range parts {
		switch strings.ToLower(part.Name) {
		case "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml":
			var found vetter
			found, err = vet(part, maxOtherBytes)
			if strings.EqualFold(part.Name, "xl/workbook.xml") {
				s.settings = found.settings
			}
		case "xl/sharedstrings.xml":
			if _, err = vet(part, maxStringsBytes); err == nil {
				parts[k], err = plainStrings(part)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return parts, nil
}

var (
	phoneticGuide = regexp.MustCompile(`(?s)<(\w+:)?rPh\b.*?</(\w+:)?rPh>`)
	stringsRoot   = regexp.MustCompile(`(?s)^.*?(<(?:\w+:)?sst\b)[^>]*?(/?>)`)
)

// plainStrings returns the shared strings without their count, and without the phonetic guides
// of Japanese, which the library would take for the text.
func plainStrings(part *zip.File) (*zip.File, error) {
	r, err := part.Open()
	if err != nil {
		return nil, damaged(err)
	}
	content, err := io.ReadAll(r)
	root := stringsRoot.FindSubmatch(content[:min(len(content), 4<<10)])
	if err != nil || root == nil {
		return nil, damaged(errors.Join(err, errors.New("its strings cannot be read")))
	}
	if content = content[len(root[0]):]; bytes.Contains(content, []byte("rPh")) {
		content = phoneticGuide.ReplaceAll(content, nil)
	}
	var packed bytes.Buffer // writing to it cannot fail
	archive := zip.NewWriter(&packed)
	w, _ := archive.CreateHeader(&zip.FileHeader{Name: part.Name})
	for _, piece := range [][]byte{root[1], root[2], content} {
		w.Write(piece)
	}
	archive.Close()
	again, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	if err != nil {
		return nil, err
	}
	return again.File[0], nil
}

// settings are what a workbook says of itself, and the library does not tell.
type settings struct {
	from1904 bool            // its days count from that year, as on old Macs
	stale    bool            // it asks to have its formulas computed when it is opened
	hidden   map[string]bool // by the name of a sheet
}

// A vetter goes through the elements of a part.
type vetter struct {
	depth, rows, strings int
	width                int    // up to the last column that has a value
	firstFormula         string // its place
	settings

	// The present cell.
	place                   string
	column                  int
	shared, formula, filled bool
	mayBeEmpty              bool // its formula gives text
	texts                   int
}

// vet refuses a part that is damaged or past the limits.
func vet(part *zip.File, limit uint64) (v vetter, err error) {
	if part.UncompressedSize64 > limit {
		return v, fmt.Errorf("the workbook's part %s is past the limit of %d MiB", part.Name, limit>>20)
	}
	r, err := part.Open()
	if err != nil {
		return v, damaged(err)
	}
	defer r.Close()
	limited, rowStart := &io.LimitedReader{R: r}, int64(0)
	for tokens := xml.NewDecoder(limited); ; {
		limited.N = maxTokenBytes
		token, err := tokens.Token()
		switch {
		case limited.N == 0:
			return v, fmt.Errorf("a tag or a text is past the limit of %d MiB", maxTokenBytes>>20)
		case tokens.InputOffset()-rowStart > text.MaxLine: // the library holds a row or a string whole
			return v, fmt.Errorf("a row or a text is past the limit of %d MiB", text.MaxLine>>20)
		case err == io.EOF:
			return v, nil
		case err != nil:
			return v, damaged(err)
		}
		if err := v.see(token); err != nil {
			return v, err
		} else if end, ok := token.(xml.EndElement); ok && (end.Name.Local == "row" && v.depth <= 2 || end.Name.Local == "si") {
			rowStart = tokens.InputOffset()
		}
	}
}

func (v *vetter) see(token xml.Token) error {
	switch token := token.(type) {
	case xml.StartElement:
		v.depth++
		return v.enter(token)
	case xml.CharData:
		if v.shared && bytes.Contains(token, []byte("-")) {
			return damaged(fmt.Errorf("the cell %s names no text", v.place))
		}
		v.filled = v.filled || v.texts > 0
	case xml.EndElement:
		if v.depth--; token.Name.Local != "c" {
			break
		} else if v.formula && !v.filled && !v.mayBeEmpty {
			return fmt.Errorf("the formula in %s has not been computed; open the workbook in a spreadsheet program, and save it", v.place)
		} else if v.filled {
			v.width = max(v.width, v.column)
		}
		v.shared, v.texts = false, 0
	}
	return nil
}

var cellPlace = regexp.MustCompile(`^([A-Z]{1,3})\d{1,7}$`)

func (v *vetter) enter(element xml.StartElement) error {
	attribute := func(name string) (value string) {
		for _, a := range element.Attr {
			if a.Name.Local == name {
				value = a.Value
			}
		}
		return value
	}
	switch element.Name.Local {
	case "workbookPr":
		v.from1904, _ = strconv.ParseBool(attribute("date1904"))
	case "calcPr":
		v.stale, _ = strconv.ParseBool(attribute("fullCalcOnLoad"))
	case "sheets":
		v.hidden = map[string]bool{}
	case "sheet":
		if state := attribute("state"); v.hidden != nil && state != "" && state != "visible" {
			v.hidden[attribute("name")] = true
		}
	case "si":
		v.strings, v.texts = v.strings+1, 0
	case "row":
		number, _ := strconv.Atoi(attribute("r"))
		v.rows, v.column = max(v.rows+1, number), 0
	case "c":
		before, kind := v.column, attribute("t")
		if v.place, v.column = attribute("r"), 0; cellPlace.MatchString(v.place) {
			v.column = xlsxreader.Cell{Column: strings.TrimRight(v.place, "0123456789")}.ColumnIndex() + 1
		}
		if v.column <= before {
			return errors.New("a cell does not say where it stands; open the workbook in a spreadsheet program, and save it")
		}
		v.shared, v.formula, v.filled, v.texts, v.mayBeEmpty = kind == "s", false, false, 0, kind == "str"
	case "f":
		v.formula, v.firstFormula = true, cmp.Or(v.firstFormula, v.place)
	case "v", "t":
		if v.texts++; v.texts > 1 && v.rows > 0 {
			return fmt.Errorf("the text in %s comes in pieces; open the workbook in a spreadsheet program, and save it", v.place)
		}
	}
	if v.depth > maxDepth || v.strings > maxStrings || v.rows > maxRows || v.column > maxColumns || int64(v.rows)*int64(v.width) > maxCells {
		return fmt.Errorf("the workbook is past the limits of %d rows, %d columns, 2^28 cells and 2^22 texts", maxRows, maxColumns)
	}
	return nil
}
