// Package label makes the names in a user's file harmless where they are shown:
// in a terminal, and in a spreadsheet that opens our CSV.
package label

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// IsControl reports whether a terminal would obey r rather than show it. That
// includes the marks that reverse the direction of the text after them.
func IsControl(r rune) bool {
	return unicode.IsControl(r) || r >= 0x2028 && r <= 0x202e || r >= 0x2066 && r <= 0x2069
}

// Safe returns s with control characters and invalid UTF-8 spelled out, as in
// a Go string: \n, \x1b.
func Safe(s string) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, IsControl) {
		return s
	}
	var b strings.Builder
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		if IsControl(r) || r == utf8.RuneError && size == 1 {
			b.WriteString(strings.Trim(strconv.Quote(s[:size]), `"`))
		} else {
			b.WriteString(s[:size])
		}
		s = s[size:]
	}
	return b.String()
}

// Excerpt quotes a piece of the input for a message, cut short if it is long.
func Excerpt[T string | []byte](text T) string {
	const most = 60
	if len(text) > most {
		return strconv.Quote(string(text[:most])) + "..."
	}
	return strconv.Quote(string(text))
}

// Some joins the names of count things. Of many, it names the first few and the last.
func Some(count int, name func(k int) string) string {
	const most = 20
	var names []string
	for k := range min(count, most) {
		names = append(names, name(k))
	}
	if count > most {
		names = append(names[:most/4], strconv.Itoa(count-most/4-1)+" more", name(count-1))
	}
	return strings.Join(names, ", ")
}

// List is Some for pieces of the input.
func List(texts []string) string {
	return Some(len(texts), func(k int) string { return Excerpt(texts[k]) })
}

var plainArgument = regexp.MustCompile(`^[\pL\pN_+=.,:/@%-]+$`)

// Argument returns s as one word of a shell's command line, for a message that advises a flag.
func Argument(s string) string {
	if plainArgument.MatchString(s) {
		return s
	}
	return "'" + strings.ReplaceAll(s[:min(len(s), 200)], "'", `'\''`) + "'"
}

// IsPadding reports whether readers drop r from the ends of a cell.
func IsPadding(r rune) bool { return unicode.IsSpace(r) || r == 0xfeff || r == 0x200b }

// Cell returns s as one cell of a CSV file, in a form that [Unescape] restores
// after the CSV quotes are off. What a spreadsheet would run as a formula gets an
// apostrophe in front. What a file cannot carry as it is (control characters,
// padding, decomposed accents, nothing at all) becomes an apostrophe and a Go
// string literal. So does text that another delimiter would cut before a formula,
// with that delimiter spelled out: quotes protect only under our own.
func Cell(s string) string {
	switch {
	case s == "" || Safe(s) != s || strings.TrimFunc(s, IsPadding) != s || !norm.NFC.IsNormalString(s) || hidesFormula(s):
		literal := strconv.Quote(s)
		if !norm.NFC.IsNormalString(literal) {
			literal = strconv.QuoteToASCII(s)
		}
		if s = "'" + literal; hidesFormula(s) {
			s = spelledDelimiters.Replace(s)
		}
	case needsApostrophe(s):
		s = "'" + s
	}
	// Bare, the signs # and % would open a comment, and the others might pass for the delimiter.
	if strings.ContainsAny(s, `",;|`) || s[0] == '#' || s[0] == '%' {
		return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	return s
}

// formulaSigns open a formula. East Asian spreadsheets take the wide signs too.
const formulaSigns = "=+-@＝＋－＠"

var (
	cutFormula        = regexp.MustCompile(`[;|][\s\pZ"\\]*[` + strings.ReplaceAll(formulaSigns, "-", `\-`) + `]`)
	spelledDelimiters = strings.NewReplacer(";", `\x3b`, "|", `\x7c`)
)

func hidesFormula(s string) bool { return strings.ContainsAny(s, ";|") && cutFormula.MatchString(s) }

// Unescape undoes the escapes of [Cell], and leaves other text alone.
func Unescape(s string) string {
	rest, escaped := strings.CutPrefix(s, "'")
	if !escaped {
		return s
	}
	if strings.HasPrefix(rest, `"`) {
		if text, err := strconv.Unquote(rest); err == nil {
			return text
		}
	}
	if needsApostrophe(rest) {
		return rest
	}
	return s
}

// needsApostrophe reports whether s is a formula or looks like an escaped label.
func needsApostrophe(s string) bool {
	bare := strings.TrimLeft(s, "'")
	first, _ := utf8.DecodeRuneInString(bare)
	return strings.ContainsRune(formulaSigns, first) || first == '"' && bare != s
}
