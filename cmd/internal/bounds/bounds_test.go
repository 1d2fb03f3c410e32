package bounds

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/files"
)

func TestRanges(t *testing.T) {
	for text, want := range map[string]string{
		"2": "2", "0": "0", "1:3": "1:3", "1 : 3": "1:3", "2:": "2:", ":4": "0:4", "1:inf": "1:", "0:99999999999999999999": "0:",
		"3:1": "the minimum 3 is above the maximum 1", "": "no number", ":": "no number", "-1": "not a whole number", "1-3": "not a whole number",
		"1.5": "not a whole number", "1:2:3": "not a whole number", "2147483648": "too large", "0:1,000": "thousands or decimals",
	} {
		b, err := ParseRange(text)
		if !IsRange(text) || err == nil && Format(b) != want || err != nil && (len(want) < 5 || !strings.Contains(err.Error(), want)) {
			t.Errorf("%q: got %v and %v, want %s", text, b, err, want)
		}
	}
	for _, file := range []string{"-", "./2", "2.csv", `C:\seats.csv`, "inf"} {
		if IsRange(file) {
			t.Errorf("%q is taken for a range", file)
		}
	}
}

var side = Side{Noun: "column", Labels: []string{"art", "Café", "7"}, Default: assign.Bounds{Max: 1}}

// describe returns the bounds that text gives to side, or the error, and then all remarks.
func describe(text string) (result, remarks string) {
	f, err := Read(strings.NewReader(text), "b.csv", "", func(note error) { remarks += note.Error() + "\n" })
	if err != nil {
		return err.Error(), remarks
	}
	fit, err := f.For(side)
	if err != nil {
		return err.Error(), remarks
	}
	if fit.Omitted != nil || fit.Unknown != nil {
		remarks += fmt.Sprintln("omitted", fit.Omitted, "unknown", fit.Unknown)
	}
	for _, b := range fit.Bounds {
		result += " " + Format(b)
	}
	return result[1:], remarks
}

func TestFiles(t *testing.T) {
	for _, c := range []struct{ text, want, remark string }{
		{"art,2\nCafé,3\n7,0\n", "0:2 0:3 0", ""},
		{"7,0,1\nart,1,2\nCafé,3,inf\n", "1:2 3: 0:1", ""},
		{"\ufeffcourse;min;max\r\nart;1;2,0\r\n\r\nCafe\u0301;;3\r\n7;2;1 000\r\n", "1:2 0:3 2:1000", ""},
		{"course\tSeats\t\nart\t2\t\nCaf\xe9\t3.0\t\n7\t1e+06\t\n", "0:2 0:3 0:1000000", "b.csv:3: this line is not UTF-8"},
		{"course,maxStudents,min_seats\nart,2,1\nCafé,3,0\n7,4,4\n", "1:2 0:3 4", ""},
		{"course,,min,max\nart,,1,2\nCafé,,0,3\n7,,4,4\n", "1:2 0:3 4", ""},
		{"capacity,course\n2,art\n3,Café\n4,7\n", "0:2 0:3 0:4", ""},
		{"course,at least\nart,2\nCafé,3\n7,0\n", "2: 3: 0:", ""},
		{",course,max\n0,art,2\n1,Café,3\n2,7,4\n", "0:2 0:3 0:4", ""},
		{",min,max\nart,1,2\nCafé,0,3\n7,0,4\n", "1:2 0:3 0:4", ""},
		{"min,max\nart,1,2\nCafé,0,3\n7,0,4\n", "1:2 0:3 0:4", ""},
		{",0\nart,2\nCafé,3\n7,4\n", "0:2 0:3 0:4", `b.csv:1: "0" is read as the maximum`},
		{"Spring term\n\ncourse,max\nart,2\nCafé,3\n7,4\n", "0:2 0:3 0:4", "Spring term"},
		{"Kurs,Plätze\nart,2\nCafé,3\n7,4\n", "0:2 0:3 0:4", `b.csv:1: "Plätze" is read as the maximum`},
		{"id,course,room,max\n1,art,9,2\n2,Café,9,3\n3,7,9,4\n", "0:2 0:3 0:4", `b.csv:1: the column "room" is left out`},
		{"art,1,\nCafé,0,3\n7,0,4\n", "1: 0:3 0:4", `b.csv:1: "art" has a blank maximum`},
		{"ART,2\nCafé,3\n7,4\n", "0:2 0:3 0:4", `b.csv:1: "ART" is taken for the column "art"`},
		{"ART,5\nart,2\n", "0:2 0:1 0:1", "omitted [Café 7] unknown [ART]"},
	} {
		if got, remarks := describe(c.text); got != c.want || !strings.Contains(remarks, c.remark) || c.remark == "" && remarks != "" {
			t.Errorf("%q gives %q and %q, want %q and %q", c.text, got, remarks, c.want, c.remark)
		}
	}
}

func TestADoubtfulDelimiterIsSettledInTheFile(t *testing.T) {
	const text = "art;x,1\nCafé;y,2\n"
	if _, remarks := describe(text); !strings.Contains(remarks, `a first line "sep=," or "sep=;" settles it`) || strings.Contains(remarks, "--") {
		t.Errorf("the note is %q", remarks)
	}
	for sign, want := range map[string]string{",": `no column "art;x"`, ";": `"x,1" is not a whole number`} {
		if got, remarks := describe("sep=" + sign + "\n" + text); !strings.Contains(got, want) || remarks != "" {
			t.Errorf("sep=%s gives %q and %q, want %q and no note", sign, got, remarks, want)
		}
	}
}

func TestBadFiles(t *testing.T) {
	for text, want := range map[string]string{
		"":                           "b.csv: the file holds no bounds",
		"course,max\n":               "b.csv:1: there are no bounds below the header",
		"art,3,2\n":                  `b.csv:1: "art": the minimum 3 is above the maximum 2`,
		"art,two\nCafé,2\n":          `b.csv:1: "art": "two" is not a whole number`,
		"art,2\nCafé,-1\n":           `b.csv:2: "Café": "-1" is not a whole number`,
		"art,2\nCafé,NA\n":           `b.csv:2: "Café": "NA" is not a whole number`,
		"art,2\nCafé,100%\n":         `b.csv:2: "Café": "100%" is not a whole number`,
		"art;2\nCafé;1.200\n":        `b.csv:2: "Café": "1.200" may have thousands or decimals`,
		"art,2\nCafé,\n":             `b.csv:2: "Café": the line has no number`,
		"art,inf,inf\n":              `b.csv:1: "art": the minimum "inf" is too large`,
		"art,2\nCafé,1,3\n":          `b.csv:1: "art": the line has one number where others have two`,
		"course,max\nart,1,3\n":      `b.csv:2: "art": the line has 3 cells, and the header only 2`,
		"art,1,2,3\n":                "b.csv:1: a line must be label,max or label,min,max",
		"art\nCafé\n":                "b.csv:1: a line must be label,max or label,min,max",
		"min,max\n1,2\n":             "b.csv:1: the header has no column for the labels",
		"art,2\n,3\n":                "b.csv:2: the line has no label",
		"art,2\nCafé,1\nart,2\n":     `b.csv:3: "art" has bounds already, on line 1`,
		"art,0,2\nlaw,1,2\n":         `b.csv:2: the graph has no column "law", so its minimum of 1 cannot be kept`,
		"student,max\nAna,1\nBo,2\n": `b.csv:2: the graph has no column "Ana", nor any other`,
	} {
		if got, _ := describe(text); !strings.HasPrefix(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func FuzzFile(f *testing.F) {
	for _, seed := range []string{"art,2\n7,1\n", ",course,min,max\n0,art,1,\n", "min;max\nart;1;2\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		result, _ := describe(text)
		if strings.HasPrefix(result, "b.csv") {
			return
		}
		for _, b := range strings.Fields(result) {
			if _, err := ParseRange(b); err != nil {
				t.Errorf("the bounds %s: %v", b, err)
			}
		}
	})
}

func TestWorkbooks(t *testing.T) {
	book := files.Workbook("", "Seats", files.Rows("course,min,max\nart,1,2\nCafé,0,3\n7,4,4"), "Notes", files.Rows("none"))
	if got, remarks := describe(book); got != "1:2 0:3 4" || remarks != "b.csv: the sheet \"Seats\" is read, and not \"Notes\"\n" {
		t.Errorf("got %q and %q", got, remarks)
	}
}
