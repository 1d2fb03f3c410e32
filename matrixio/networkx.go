package matrixio

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// NetworkX's write_edgelist ends each line with a dictionary of attributes. It puts
// either side first, and no label in quotes.

var networkXLine = regexp.MustCompile(`^[^{]+?([,;|\t] *| +)"?\{(?:['"].*:.*)?\}"?[,;\t ]*$`)

// networkXDelimiter returns what stands before the dictionary on the first line of data, or 0 if it has none.
func networkXDelimiter(head []byte) byte {
	lines := 0
	for line := range bytes.Lines(head) {
		if line = bytes.TrimSpace(line); len(line) == 0 || line[0] == '#' {
			continue
		}
		if bytes.IndexByte(line, '{') > 0 {
			if found := networkXLine.FindSubmatch(line); found != nil {
				return found[1][0]
			}
		}
		// Only a title, which is one piece of text, may come before.
		if lines++; lines > scan.MaxTitleLines || bytes.ContainsAny(bytes.TrimRight(line, ",;\t "), ",;\t|") {
			break
		}
	}
	return 0
}

func opensDictionary(cell string) bool { return strings.HasPrefix(cell, "{") }

// checkNetworkX refuses a line on which more than two cells come before the dictionary.
func (h *sheet) checkNetworkX(r scan.Record) error {
	if k := slices.IndexFunc(r.Cells, opensDictionary); k > 2 {
		return h.ErrorAt(r.At, "a label holds a %s, which also separates the labels, so the file does not show where one ends; "+
			"write it again with another delimiter, such as a tab", scan.DelimiterNames[h.Delimiter])
	}
	return nil
}

// attribute returns the value in a line's dictionary that has the name, or without
// a name the weight, or the only number.
func attribute(r scan.Record, name string) (only string) {
	numbers := 0
	for rest := strings.Join(r.Cells[min(2, len(r.Cells)):], " "); ; {
		key, after, found := strings.Cut(rest, "':")
		if !found {
			return only
		}
		rest = strings.TrimLeft(after, " ")
		value := rest[:strings.IndexAny(rest+"}", " ,)}")]
		if strings.HasPrefix(value, "np.") { // np.float64(2.0)
			_, value, _ = strings.Cut(value, "(")
		}
		if _, isNumber := scan.Number([]byte(value)); !isNumber && value != "True" && value != "False" {
			continue
		}
		if key[strings.LastIndexByte(key, '\'')+1:] == cmp.Or(name, "weight") {
			return value
		}
		if numbers++; numbers > 1 || name != "" {
			value = ""
		}
		only = value
	}
}
