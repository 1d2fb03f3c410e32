package sheet

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// NetworkX's write_edgelist ends each line with a dictionary of attributes, as Python prints
// it. It puts either side first, and no label in quotes.

func opensDictionary(cell string) bool { return strings.HasPrefix(cell, "{") }

// attributes returns the value of an edge and all the values of its dictionary. The value is the attribute
// that --value-column names, or else the weight, or else the only number, which then has to be the same all through.
func (e *edgesReader) attributes(cells []string) (value string, values []string, err error) {
	key := e.sheet.ValueColumn
	if key == "" && e.Weighted && !e.Picky() && !slices.ContainsFunc(cells, e.mayGetNote) {
		return "", nil, nil
	}
	e.keys, e.values = parseDictionary(strings.Join(cells, " "), e.keys[:0], e.values[:0])
	keys, values := e.keys, e.values
	isNumber := func(value string) bool { return text.KindOf(value) != text.Word }
	if key == "" && slices.Contains(keys, "weight") {
		key = "weight"
	} else if first := slices.IndexFunc(values, isNumber); key == "" && first >= 0 && !slices.ContainsFunc(values[first+1:], isNumber) {
		key = keys[first]
	}
	k := slices.Index(keys, key)
	if k < 0 {
		return "", values, nil
	}
	if e.Priced() && e.costKey == "" && key != "weight" && e.sheet.ValueColumn == "" {
		e.Notef("there is no weight, and the costs are taken from %s; --value-column %s settles it", label.Excerpt(key), label.Argument(key))
	} else if e.Priced() && e.costKey != "" && key != e.costKey {
		return "", nil, e.NeedCosts("this one has " + label.Excerpt(key) + " where others have " + label.Excerpt(e.costKey) + "; --value-column names the costs, and takes an edge without one for none")
	}
	e.costKey = key
	return values[k], values, nil
}

// mayGetNote is false for a piece of a dictionary that is plainly a key, or ends in a value that is neither
// huge nor a no. Most lines have no other, and need no parsing unless the options ask for their values.
func (e *edgesReader) mayGetNote(piece string) bool {
	if !e.spaced() && strings.HasPrefix(piece, "{'weight': ") {
		piece = piece[len("{'weight': "):]
	}
	value := piece
	for value != "" && (value[len(value)-1] == ',' || value[len(value)-1] == '}') {
		value = value[:len(value)-1]
	}
	switch last := len(value) - 1; {
	case last < 1 || value[last] == ':' && e.spaced():
		return false
	case text.IsDigit(value[0]) && (e.spaced() || !strings.Contains(value, " ")):
		return e.MayBeLargest(text.Magnitude(value))
	case value[0] == '\'' && value[last] == '\'' && e.spaced():
		return text.SaysNo(value[1:last])
	}
	return true
}

// wrapped matches a value in a call or in quotes: Decimal('7'), np.float64(2.0), np.True_, "it's".
var wrapped = regexp.MustCompile(`^(?:(?:Decimal|np\.\w+)\('?([^']*)'?\)|np\.(True|False)_|"(.*)")$`)

// parseDictionary appends the keys and values at the top level of a dictionary. Its commas may have been lost
// with the delimiter, so it is cut into words at spaces too, and a value is the first word after a colon.
func parseDictionary(dictionary string, keys, values []string) ([]string, []string) {
	word, start, depth, quote, afterColon := "", 1, 0, byte(0), false
	for k := 0; k < len(dictionary); k++ {
		switch c := dictionary[k]; {
		case quote != 0 && c == '\\':
			k++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '{' || c == '(' || c == '[':
			depth++
		case depth > 1 && (c == '}' || c == ')' || c == ']'):
			depth--
		case depth == 1 && (c == ' ' || c == ',' || c == ':' || c == '}'):
			if start < k {
				next := unwrap(dictionary[start:k])
				if afterColon {
					keys, values = append(keys, word), append(values, next)
				}
				word, afterColon = next, false
			}
			start, afterColon = k+1, afterColon || c == ':'
		}
	}
	return keys, values
}

func unwrap(word string) string {
	if text.IsDigit(word[0]) {
		return word
	} else if len(word) > 1 && word[0] == '\'' {
		return word[1 : len(word)-1]
	}
	return wrapped.ReplaceAllString(word, "$1$2$3")
}
