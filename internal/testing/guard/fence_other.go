//go:build !linux

package guard

import "testing"

// fenced returns plain memory: the guard pages are set up on Linux only.
func fenced(_ testing.TB, size int) []byte { return make([]byte, (size+15)/8*8) }

func freeze(testing.TB, []byte) {}
