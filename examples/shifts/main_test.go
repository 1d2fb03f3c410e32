package main

import (
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
)

// There is only one shortage, and then only one largest plan.
func TestOutput(t *testing.T) {
	const want = `No plan: Sat, Sun need 5 places filled, but Ana, Björn, Chen can fill only 4.

Dara frees her Sunday.
Fri  Ana, Dara
Sat  Ana, Björn, Chen
Sun  Ana, Dara
`
	var out strings.Builder
	if run(&out); out.String() != want {
		t.Errorf("printed:\n%s", &out)
	}
}

func TestTooLittleWork(t *testing.T) {
	once, friday := assign.Bounds{Min: 1, Max: 1}, []string{"Fri"}
	var out strings.Builder
	plan(&out, []shift{{"Fri", once}}, []person{{"Ana", once, friday}, {"Chen", once, friday}})
	if out.String() != "No plan: Ana, Chen must work 2 shifts, but Fri can give them only 1.\n" {
		t.Errorf("printed:\n%s", &out)
	}
}
