// Package xlsx turns a sheet of an Excel workbook into the CSV that Excel would save, with
// each row on the line of its number.
package xlsx

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/thedatashed/xlsxreader"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// IsWorkbook reports whether an archive is one.
func IsWorkbook(archive *zip.Reader) bool {
	return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "xl/workbook.xml" })
}

// A Sheet is read as CSV, and must be closed.
type Sheet struct {
	Name string
	settings

	book   *xlsxreader.XlsxFileCloser
	rows   chan xlsxreader.Row
	width  int
	lines  int    // that have been made
	unread []byte // of those
}

// Open opens the sheet that is named, or else the first with two columns that is not hidden: one column is mostly a cover.
func Open(archive *zip.Reader, name string, log *text.Log) (_ *Sheet, err error) {
	s := new(Sheet)
	parts, err := s.vetCommonParts(archive.File)
	if err != nil {
		return nil, err
	}
	if s.book, err = xlsxreader.OpenReaderZip(&zip.ReadCloser{Reader: zip.Reader{File: parts}}); err != nil {
		return nil, damaged(err)
	}
	sheets := s.book.Sheets
	if name != "" {
		k := slices.IndexFunc(sheets, func(sheet string) bool { return strings.EqualFold(sheet, name) })
		if k < 0 {
			return nil, fmt.Errorf("--sheet: the workbook has no sheet %s, only %s", label.Excerpt(name), label.List(sheets))
		}
		sheets = sheets[k : k+1]
	} else if len(s.hidden) < len(sheets) {
		sheets = slices.DeleteFunc(slices.Clone(sheets), func(sheet string) bool { return s.hidden[sheet] })
	}
	var others []string
	var formula string
	for _, sheet := range sheets {
		const largestEmpty = 4 << 10 // a longer sheet is named without a look into it
		part := s.book.GetSheetFileForSheetName(sheet)
		if s.width > 1 {
			if found, err := vet(part, largestEmpty); found.width > 0 || err != nil {
				others = append(others, sheet)
			}
			continue
		}
		found, err := vet(part, maxSheetBytes)
		switch {
		case err != nil:
			return nil, fmt.Errorf("the sheet %s: %w", label.Excerpt(sheet), err)
		case found.width > s.width:
			if s.width > 0 {
				others = append(others, s.Name)
			}
			s.Name, s.width, formula = sheet, found.width, found.firstFormula
		case found.width > 0:
			others = append(others, sheet)
		}
	}
	if s.width == 0 {
		return nil, errors.New("the sheet is empty")
	} else if others != nil {
		log.NoteAt(0, "the sheet %s is read, and not %s%s", label.Excerpt(s.Name), label.List(others), map[bool]string{false: "; --sheet settles it"}[log.NoFlags])
	}
	if s.stale && formula != "" { // XlsxWriter gives each formula the value 0
		log.NoteAt(0, "the formula in %s, and any other, may not have been computed; open the workbook in a spreadsheet program, and save it", formula)
	}
	s.rows = s.book.ReadRows(s.Name)
	return s, nil
}

// Close ends the library's work. The archive is left as it is.
func (s *Sheet) Close() {
	_ = s.book.Close() // it has no file to close
	for range s.rows {
	}
}

func (s *Sheet) Read(p []byte) (n int, err error) {
	if len(s.unread) == 0 {
		row, ok := <-s.rows
		if !ok {
			return 0, io.EOF
		} else if row.Error != nil {
			return 0, damaged(row.Error)
		} else if s.unread, err = s.spell(row); err != nil {
			return 0, err
		}
	}
	n = copy(p, s.unread)
	s.unread = s.unread[n:]
	return n, nil
}

// spell returns a row as a line, after those of the empty rows before it.
func (s *Sheet) spell(row xlsxreader.Row) (lines []byte, err error) {
	for s.lines++; s.lines < min(row.Index, maxRows); s.lines++ {
		lines = append(lines, '\n')
	}
	at := 0
	for _, cell := range row.Cells {
		for column := cell.ColumnIndex(); at < column; at++ {
			lines = append(lines, ',')
		}
		if lines = append(lines, s.spellCell(cell)...); len(lines) > text.MaxLine {
			return nil, fmt.Errorf("%w of %d MiB", text.ErrLongLine, text.MaxLine>>20)
		}
	}
	return append(append(lines, strings.Repeat(",", max(0, s.width-1-at))...), '\n'), nil
}

// unescape undoes how a workbook writes a carriage return, and the underscore that opens such an escape.
var unescape = strings.NewReplacer("_x000D_\n", "\n", "_x000D_", "\n", "_x005F_", "_").Replace

func (s *Sheet) spellCell(cell xlsxreader.Cell) string {
	if strings.Contains(cell.Value, "_x00") {
		cell.Value = unescape(cell.Value)
	}
	switch value := cell.Value; {
	case cell.Type == xlsxreader.TypeBoolean:
		return map[string]string{"0": "FALSE", "1": "TRUE"}[value]
	case strings.ContainsAny(value, "\r\n"):
		return label.Cell(text.Label(text.TrimPadding(value))) // on one line, in a form that the reader of labels undoes
	case strings.ContainsAny(value, `,"`):
		return `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
	case cell.Type == xlsxreader.TypeDateTime:
		return s.spellTime(value)
	default:
		return value
	}
}

// spellTime shortens the library's form of a date or a time, which is cut off after its seconds.
func (s *Sheet) spellTime(value string) string {
	const dayZero = "1899-12-30"
	t, err := time.Parse(time.RFC3339, value)
	if err != nil {
		if t, err = time.Parse(time.DateOnly, value); err != nil {
			return value
		}
	}
	if t.Second() == 59 {
		t = t.Add(time.Second)
	}
	if strings.HasPrefix(value, dayZero) {
		return strings.TrimSuffix(t.Format(time.TimeOnly), ":00")
	} else if s.from1904 {
		t = t.AddDate(0, 0, 1462)
	}
	return strings.TrimSuffix(strings.TrimSuffix(t.Format(time.DateTime), ":00"), " 00:00")
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }
