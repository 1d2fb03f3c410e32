package matrixio

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"math"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/bitmatch-go/bitmatch/internal/testing/files"
)

func TestNumPy(t *testing.T)     { runCases(t, numPyCases) }
func TestWorkbooks(t *testing.T) { runCases(t, workbookCases) }

func inFortranOrder(file string) string { return strings.Replace(file, "False", "True ", 1) }

var smallArray = files.NumPy("<i8", "2, 3", 5, 0, 7, 0, 3, 0)

// sparseArchive returns SciPy's file of a 2 x 3 matrix with three entries, but for the arrays that are given.
func sparseArchive(format string, arrays ...string) string {
	arrays = append(arrays, "format", files.NumPy("|S3", "")+format, "shape", files.NumPy("<i8", "2,", 2, 3), "data", files.NumPy("<f8", "3,", 5, 7, 3),
		"indptr", files.NumPy("<i4", "3,", 0, 2, 3), "indices", files.NumPy("<i4", "3,", 2, 0, 1))
	for k := 0; k < len(arrays); k += 2 {
		arrays[k] += ".npy"
	}
	return files.Zip(arrays...)
}

var numPyCases = []readCase{
	{text: files.NumPy("<i8", "2, 2", 0, 1, 1, 2), opts: flags("--format=edges"), err: "not as --format edges"},
	{text: files.NumPy("<i8", "1, 2", 0, 1), opts: flags("--format=matrix", "--ignore-column=1"), want: "1 | 1 2 | 01", note: "change nothing"},
	{text: smallArray, want: numbered2x3},
	{text: gzipped(smallArray), want: numbered2x3},
	{text: smallArray, opts: Options{Format: Matrix}, want: numbered2x3},
	{text: files.NumPy("|b1", "2, 3", 1, 0, 1, 0, 1, 0), want: numbered2x3},
	{text: inFortranOrder(files.NumPy(">u2", "2, 3", 256, 0, 0, 1, 9, 0)), want: numbered2x3},
	{text: files.NumPy(">i4", "2, 3", -7, 3, 2, 300, -2, 9), opts: atMost(2), want: numbered2x3},
	{text: files.NumPy("|i1", "2, 3", 1, -1, 1, -1, 1, -1), want: "1 2 | 1 2 3 | 111/111", note: "--no-edge=-1"},
	{text: files.NumPy("<i4", "2, 2", 4, math.MaxInt32, math.MaxInt32, 1), want: "1 2 | 1 2 | 11/11", note: "--no-edge=2147483647"},
	{text: files.NumPy("<f4", "2, 3", 0.1, 0.2, 0, math.NaN(), 0.1, math.Inf(1)), opts: atMost(0.1), want: numbered2x3},
	{text: files.NumPy("<f8", "2, 3", 0, math.Inf(1), 2.5, math.NaN(), 1e-300, math.Inf(-1)), want: numbered2x3, note: `"inf" marks pairs`},
	{text: files.NumPy("<f2", "2, 3") + "\x00\x3c\x00\x7c\x01\x00\x00\x7e\x00\xc1\x00\x45", opts: atMost(1), want: numbered2x3}, // 1, inf, 6e-8, NaN, -2.5, 5
	{text: strings.Replace(smallArray, "\x01\x00\x3c\x00", "\x02\x00\x3c\x00\x00\x00", 1), want: numbered2x3},
	{text: files.NumPy("<f8", "0, 2"), want: " | 1 2 | 0x2"},
	{text: smallArray[:len(smallArray)-1], err: "cut short"},
	{text: smallArray + smallArray, err: "goes on after its array"},
	{text: smallArray[:30], err: "cut short"},
	{text: files.NumPy("|O", "2, 3"), err: "pickled"},
	{text: strings.Replace(files.NumPy("xxxxxxxxxxx", "2,"), "'xxxxxxxxxxx'", "[('a', '|O')]", 1), err: "pickled"},
	{text: "\x80\x04\x95\x8a\x00", err: "pickled"},
	{text: files.NumPy("<U4", "2, 3"), err: `the array's type is "<U4"`},
	{text: files.NumPy("<f8", "3,", 1, 2, 3), err: "a graph has two dimensions"},
	{text: files.NumPy("|b1", "1, 1, 1", 1), err: "bitmatch filter reads a stack"},
	{text: "1\n", opts: Options{Format: NumPy}, err: "no .npy or .npz file"},

	{text: files.Zip("ids.npy", files.NumPy("<i8", "1,", 4), "costs.npy", smallArray), want: numbered2x3},
	{text: files.Zip("a.npy", smallArray, "b.npy", files.NumPy("|b1", "1, 1", 1)), want: numbered2x3, note: `the array "a" is read, and not "b"; --sheet`},
	{text: files.Zip("a.npy", smallArray, "b.npy", files.NumPy("|b1", "1, 1", 1)), opts: flags("--sheet=b"), want: "1 | 1 | 1"},
	{text: files.Zip("a.npy", smallArray), opts: flags("--sheet=b"), err: `no array "b", only "a"`},
	{text: files.Zip("n.npy", files.NumPy("<i8", "", 4), "arr_0.npy", files.NumPy("|O", "")), err: `"arr_0": the array holds pickled`},
	{text: files.Zip("a.csv", "a,p\n"), err: "neither an Excel workbook"},

	{text: sparseArchive("csr"), want: numbered2x3},
	{text: sparseArchive("csr"), opts: atMost(5), want: "1 2 | 1 2 3 | 001/010"},
	{text: sparseArchive("csc", "indptr", files.NumPy("<i8", "4,", 0, 1, 2, 3), "indices", files.NumPy("<i8", "3,", 0, 1, 0)), want: numbered2x3},
	{text: sparseArchive("coo", "row", files.NumPy("<i4", "3,", 1, 0, 0), "col", files.NumPy("<i4", "3,", 1, 2, 0)), want: numbered2x3},
	{text: sparseArchive("csr", "data", files.NumPy("<i2", "3,", 1, 0, 1)), want: numbered2x3, note: "stored zeros count as edges"},
	{text: sparseArchive("csr", "data", files.NumPy("<i2", "3,", 1, 0, 1)), opts: dropZeros, want: "1 2 | 1 2 3 | 001/010"},
	{text: sparseArchive("dia"), err: `the format "dia"; save it after .tocsr()`},
	{text: sparseArchive("coo"), err: `array "row": it is missing`},
	{text: sparseArchive("csr", "indices", files.NumPy("<i4", "3,", 2, 3, 1)), err: "the entry (0, 3) is outside"},
	{text: sparseArchive("csr", "indices", files.NumPy("<i4", "2,", 2, 0)), err: "does not fit the others"},
	{text: sparseArchive("csr", "indptr", files.NumPy("<i4", "3,", 0, 3, 2)), err: "indptr does not rise"},
	{text: sparseArchive("csr", "indptr", files.NumPy("<i4", "3,", 0, 1, 2)), err: "indptr does not rise"},
	{text: sparseArchive("csr", "indptr", files.NumPy("<i4", "3,", 1, 2, 3)), err: "indptr does not rise"},
	{text: sparseArchive("csr", "shape", files.NumPy("<i8", "2,", -2, 3)), err: "negative size"},
}

var table = files.Rows(",p,q,r\na,x,,x\nb,,x")

func workbookOf(rows string) string { return files.Workbook("<si><t>a</t></si>", "May", rows) }

var twoSheets = files.Workbook("", "Old", files.Rows("job,slot\na,p"), "May", table)

// rewritten returns an archive with a text replaced in its parts.
func rewritten(file, from, to string) string {
	archive, _ := zip.NewReader(strings.NewReader(file), int64(len(file)))
	var parts []string
	for _, part := range archive.File {
		content, _ := fs.ReadFile(archive, part.Name)
		parts = append(parts, part.Name, strings.ReplaceAll(string(content), from, to))
	}
	return files.Zip(parts...)
}

var workbookCases = []readCase{
	{text: workbookOf(table), want: twoByThree},
	{text: gzipped(workbookOf(table)), want: twoByThree},
	{text: workbookOf(files.Rows(",Plan\n\n,job,slot\n,Lee; Ann,p\n,b,q")), want: "Lee; Ann b | p q | 10/01", note: `line 1: " Plan" is taken as a title`},
	{text: workbookOf(files.Rows("1,0,1\n0,1,0")), want: numbered2x3},
	{text: workbookOf(files.Rows(",p,q\n\n\na,1,perhaps")), err: `line 4: "perhaps" in the column "q"`},
	{text: files.Workbook("", "Empty", "", "May", table, "Also empty", ""), want: twoByThree},
	{text: files.Workbook("", "May", table, "June", files.Rows("job,slot\na,p")), want: twoByThree, note: `the sheet "May" is read, and not "June"; --sheet`},
	{text: files.Workbook("", "May", table, "June", files.Rows("job,slot\na,p")), opts: flags("--sheet=june"), want: "a | p | 1"},
	{text: workbookOf(table), opts: flags("--sheet=June"), err: `no sheet "June", only "May"`},
	{
		text: files.Workbook(`<si><r><t>Lee, </t></r><r><t>"Ann"</t></r></si><si><t>田中</t><rPh sb="0" eb="2"><t>タナカ</t></rPh></si><si><t>two&#10;lines</t></si>`, "May",
			`<row r="1"><c r="B1" s="1"><v>0.38541666666666</v></c><c r="C1" s="2"><v>45778</v></c><c r="D1" t="s"><v>2</v></c></row>`+
				`<row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" t="b"><v>1</v></c><c r="C2" t="b"><v>0</v></c><c r="D2"><f>1+1</f><v>2</v></c></row>`+
				`<row r="3"><c r="A3" t="s"><v>1</v></c><c r="B3" t="str"><f>""</f><v></v></c><c r="C3"><v>1.5</v></c><c r="D3" s="1"/></row>`),
		want: "Lee, \"Ann\" 田中 | 09:15 2025-05-01 two\nlines | 101/010",
	},
	{text: files.Workbook("", "Cover", files.Rows("Made by\nIvy"), "May", table), want: twoByThree, note: `the sheet "May" is read, and not "Cover"`},
	{text: rewritten(twoSheets, `name="Old"`, `name="Old" state="hidden"`), want: twoByThree},
	{text: rewritten(twoSheets, `name="Old"`, `name="Old" state="hidden"`), opts: flags("--sheet=Old"), want: "a | p | 1"},
	{text: rewritten(workbookOf(`<row r="1"><c r="A1"><f>1+1</f><v>0</v></c></row>`), "</sheets>", `</sheets><calcPr fullCalcOnLoad="1"/>`), want: "1 | 1 | 0", note: "the formula in A1, and any other, may not have been computed"},
	{text: workbookOf(files.Rows("job,slot\na_x000D_&#10;b,p_x005F_x000D_")), want: "a\nb | p_x000D_ | 1"},
	{text: workbookOf(files.Rows(",p,q\na,2.125,7&#44;5")), opts: atMost(3), err: `"2.125" may have thousands or decimals`},
	{text: workbookOf(""), err: "the sheet is empty"},
	{text: workbookOf(`<row r="1"><c r="A1"><f>1+1</f><v></v></c></row>`), err: "the formula in A1 has not been computed"},
	{text: workbookOf(table + "<oops" + table), err: "the workbook is damaged"},
	{text: workbookOf(`<row r="1"><c r="A1" t="s"><v>-1</v></c></row>`), err: "names no text"},
	{text: workbookOf(`<row r="1"><c r="A1" t="s"><v>7</v></c></row>`), err: "the workbook is damaged"},
	{text: workbookOf(`<row r="1"><c><v>1</v></c></row>`), err: "does not say where it stands"},
	{text: workbookOf(`<row r="1"><c r="A1" t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c></row>`), err: "comes in pieces"},
	{text: workbookOf(table)[:300], err: "damaged or cut short"},
}

// An archive has its index at its end, and a pipe cannot go there.
func TestArchivesFromAPipe(t *testing.T) {
	for _, file := range []string{sparseArchive("csr"), workbookOf(files.Rows("1,0,1\n0,1,0"))} {
		if g, err := Read(iotest.HalfReader(strings.NewReader(file)), Options{}); err != nil || describe(g) != numbered2x3 {
			t.Errorf("got %v and %v", g, err)
		}
	}
}

func TestAPipedArchiveTakesItsOwnSize(t *testing.T) {
	const n = 1500
	cells := strings.Repeat("\x01"+strings.Repeat("\x00", n), n)[:n*n]
	var file strings.Builder
	archive := zip.NewWriter(&file)
	part, _ := archive.CreateHeader(&zip.FileHeader{Name: "m.npy", Method: zip.Store})
	io.WriteString(part, files.NumPy("|b1", "1500, 1500")+cells)
	archive.Close()
	var g *Graph
	var err error
	size := allocated(func() { g, err = Read(iotest.HalfReader(strings.NewReader(file.String())), Options{Hold: AsLists}) })
	if err != nil || g.NumEdges() != n || size > 3 {
		t.Errorf("took %d MiB, and got %v", size, err)
	}
}

// claiming returns an archive whose part of that name claims a size.
func claiming(file, name string, size uint64) string {
	archive, _ := zip.NewReader(strings.NewReader(file), int64(len(file)))
	var changed strings.Builder
	w := zip.NewWriter(&changed)
	for _, part := range archive.File {
		if part.Name == name {
			part.UncompressedSize64 = size
		}
		raw, _ := part.OpenRaw()
		to, _ := w.CreateRaw(&part.FileHeader)
		io.Copy(to, raw)
	}
	w.Close()
	return changed.String()
}

func TestBinaryFilesThatClaimTooMuchTakeLittleMemory(t *testing.T) {
	for k, c := range []readCase{
		{text: files.NumPy("<f8", "99999999999999999999, 2"), err: "past the limit"},
		{text: files.NumPy("<f8", "33554432, 33554432"), err: "past the limit of 2^32 cells"},
		{text: files.NumPy("<f8", "65536, 65536", 1, 2), err: "cut short"},
		{text: files.NumPy("<f8", "1, 8388608", 1, 2), err: "cut short"},
		{text: "\x93NUMPY\x02\x00\xff\xff\xff\xff{", err: "header is past the limit"},
		{text: sparseArchive("csr", "shape", files.NumPy("<i8", "2,", 1<<40, 3)), err: "past the limit"},
		{text: sparseArchive("csr", "data", files.NumPy("<f8", "1000000000,")), err: "cut short"},
		{text: claiming(sparseArchive("csr", "data", files.NumPy("<f8", "2000000000,", 1)), "data.npy", 1<<40), err: "limit of 2^30"},
		{text: claiming(workbookOf(table), "xl/worksheets/s0.xml", 1<<40), err: "past the limit of 1024 MiB"},
		{text: claiming(workbookOf(table), "xl/worksheets/s0.xml", 100), err: "damaged"},
		{text: claiming(workbookOf(table), "xl/sharedStrings.xml", 1<<30), err: "past the limit of 64 MiB"},
		{text: workbookOf(`<row r="2000000000"><c r="A1"><v>1</v></c></row>`), err: "past the limits"},
		{text: workbookOf(`<row r="1"><c r="ZZZ1"><v>1</v></c></row>`), err: "past the limits"},
		{text: workbookOf(`<row r="1"><c r="XFD1"><v>1</v></c></row><row r="1000000"><c r="A1000000"><v>1</v></c></row>`), err: "past the limits"},
		{text: workbookOf("<row" + strings.Repeat(" ", 2<<20)), err: "a tag or a text is past the limit"},
		{text: workbookOf(strings.Repeat("<a>", 1000)), err: "past the limits"},
	} {
		var err error
		if size := allocated(func() { _, err = Read(strings.NewReader(c.text), Options{Hold: AsSuited}) }); size > 2 || err == nil || !strings.Contains(err.Error(), c.err) {
			t.Errorf("case %d: took %d MiB, and got %v, want %q", k, size, err, c.err)
		}
	}
}

// A fuzzer cannot get through an archive's checksums, so these change the parts.
func fuzzArchive(t *testing.T, file string) {
	var fault *Error
	if g, err := Read(strings.NewReader(file), Options{Hold: AsLists}); (g == nil) != errors.As(err, &fault) || g != nil && g.Sparse.Validate() != nil {
		t.Fatalf("got %v and %v", g, err)
	}
}

func FuzzWorkbook(f *testing.F) {
	f.Add("<si><t>a</t></si>", table)
	f.Add("<si><r><t>a</t></r><rPh><t>b</t></rPh></si>", `<row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" s="1"><f>1</f><v>0.5</v></c></row>`)
	f.Fuzz(func(t *testing.T, sharedStrings, rows string) {
		fuzzArchive(t, files.Workbook(sharedStrings, "May", rows))
	})
}

func FuzzSparseArchive(f *testing.F) {
	for kind := range uint8(3) {
		f.Add(kind, files.NumPy("<i4", "3,", 0, 2, 3), files.NumPy("<i4", "3,", 1, 0, 1), files.NumPy("<f8", "3,", 5, 0, 3))
	}
	f.Fuzz(func(t *testing.T, kind uint8, first, second, data string) {
		fuzzArchive(t, sparseArchive([]string{"csr", "csc", "coo"}[kind%3], "indptr", first, "row", first, "indices", second, "col", second, "data", data))
	})
}
