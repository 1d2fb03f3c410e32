package sheet

import (
	"cmp"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// NetworkX's write_edgelist ends each line with a dictionary of attributes. It puts
// either side first, and no label in quotes.

func opensDictionary(cell string) bool { return strings.HasPrefix(cell, "{") }

// attribute returns the value in a line's dictionary that has the name, or without
// a name the weight, or the only number.
func attribute(r *text.Record, name string) (only string) {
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
		if _, isNumber := text.Number([]byte(value)); !isNumber && value != "True" && value != "False" {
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
