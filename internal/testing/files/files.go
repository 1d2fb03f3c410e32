// Package files writes the binary files that the tests of the readers need.
package files

import (
	"archive/zip"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

// NumPy returns an .npy file in C order. The type is one such as "<f8", and the shape "2, 3".
func NumPy(dtype, shape string, values ...float64) string {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': (%s), }\n", dtype, shape)
	file := append(binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(header))), header...)
	for _, value := range values {
		word := uint64(int64(value))
		if dtype[1:] == "f8" {
			word = math.Float64bits(value)
		} else if dtype[1:] == "f4" {
			word = uint64(math.Float32bits(float32(value)))
		}
		element := binary.LittleEndian.AppendUint64(nil, word)[:dtype[2]-'0']
		if dtype[0] == '>' {
			slices.Reverse(element)
		}
		file = append(file, element...)
	}
	return string(file)
}

// Zip returns an archive of the parts, each a name and then its content. Of two with one name the first counts.
func Zip(parts ...string) string {
	var file strings.Builder
	archive, seen := zip.NewWriter(&file), map[string]bool{}
	for part := range slices.Chunk(parts, 2) {
		if !seen[part[0]] {
			w, _ := archive.Create(part[0])
			io.WriteString(w, part[1])
		}
		seen[part[0]] = true
	}
	archive.Close()
	return file.String()
}

// Workbook returns an .xlsx file with the shared strings, each an <si> element, and the sheets, each
// a name and then its <row> elements. Style 1 is a time, and style 2 a date.
func Workbook(sharedStrings string, sheets ...string) string {
	var names, links string
	var parts []string
	for sheet := range slices.Chunk(sheets, 2) {
		id := fmt.Sprint("s", len(parts))
		names += fmt.Sprintf(`<sheet name="%s" r:id="%s"/>`, sheet[0], id)
		links += fmt.Sprintf(`<Relationship Id="%s" Target="worksheets/%[1]s.xml"/>`, id)
		parts = append(parts, "xl/worksheets/"+id+".xml", "<worksheet><sheetData>"+sheet[1]+"</sheetData></worksheet>")
	}
	return Zip(append(parts,
		"xl/workbook.xml", `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>`+names+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", "<Relationships>"+links+"</Relationships>",
		"xl/styles.xml", `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/sharedStrings.xml", `<?xml version="1.0"?><sst count="99999999999">`+sharedStrings+"</sst>")...)
}

// Rows returns the <row> elements of cells that commas and line ends separate.
func Rows(csv string) (rows string) {
	for i, line := range strings.Split(csv, "\n") {
		rows += fmt.Sprintf(`<row r="%d">`, i+1)
		for j, cell := range strings.Split(line, ",") {
			if cell != "" {
				rows += fmt.Sprintf(`<c r="%c%d" t="inlineStr"><is><t>%s</t></is></c>`, 'A'+j, i+1, cell)
			}
		}
		rows += "</row>"
	}
	return rows
}
