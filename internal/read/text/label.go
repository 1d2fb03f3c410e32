package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// Label returns the label that a cell stands for. An accent is the same
// whether or not it is stored apart from its letter.
func Label(cell string) string {
	var union byte
	for k := range len(cell) {
		union |= cell[k]
	}
	if union < utf8.RuneSelf && !strings.HasPrefix(cell, "'") {
		return cell
	}
	return label.Unescape(norm.NFC.String(cell))
}

// Fold takes out of a label what people vary without meaning another one.
func Fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r >= utf8.RuneSelf }) {
		return strings.TrimSuffix(strings.ToLower(strings.ReplaceAll(text, " ", "")), ".")
	}
	return strings.TrimSuffix(strings.Map(func(r rune) rune {
		if label.IsPadding(r) {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, norm.NFKC.String(text)), ".")
}
