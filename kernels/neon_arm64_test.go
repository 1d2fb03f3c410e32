//go:build !purego

package kernels

import "testing"

// The conformance tests go through whatever is available, so they would not miss it.
func TestNEONIsAvailable(t *testing.T) {
	if _, err := Lookup("neon"); err != nil {
		t.Error(err)
	}
}
