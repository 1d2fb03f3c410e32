package sheet

import (
	"slices"
	"strconv"
	"strings"
	"testing"
)

// python returns a string as Python prints it.
func python(text string) string {
	return "'" + strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace(text) + "'"
}

// Whatever its other attributes hold, a dictionary gives its own weight. Any other text gives a value for each key.
func FuzzDictionary(f *testing.F) {
	f.Add("note", "it's 'weight': 9, {", int16(7))
	f.Add("a: b", `\`, int16(-1))
	f.Add("", "{'id': Decimal('7'), 'old': [(1, 2)]}", int16(0))
	f.Fuzz(func(t *testing.T, key, value string, weight int16) {
		if keys, values := parseDictionary(value, nil, nil); len(keys) != len(values) {
			t.Fatalf("got %q and %q", keys, values)
		}
		want := strconv.Itoa(int(weight))
		dictionary := "{" + python("_"+key) + ": " + python(value) + ", 'old': {'weight': " + python(value) + "}, 'weight': " + want + "}"
		keys, values := parseDictionary(dictionary, nil, nil)
		if len(keys) != 3 || slices.Index(keys, "weight") != 2 || values[2] != want {
			t.Fatalf("%s gives %q and %q", dictionary, keys, values)
		}
	})
}
