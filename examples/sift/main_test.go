package main

import (
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestSiftAgreesWithKuhn(t *testing.T) {
	const n, count, width = 300, 20, 5
	path := filepath.Join(t.TempDir(), "graphs")
	if err := draw(path, n, count); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(path)
	words, passed := make([]uint64, count*n*width), 0
	if _, err := binary.Decode(data, binary.NativeEndian, words); err != nil {
		t.Fatal(err)
	}
	for g := range count {
		var m bitmatrix.Matrix
		if m.Wrap(words[g*n*width:], n, n, width); testkit.Rank(&m) == n {
			passed++
		}
	}
	var out strings.Builder
	if err := sift(&out, path, n); err != nil || passed%count == 0 || !strings.HasPrefix(out.String(), fmt.Sprint(passed, " of 20 ")) {
		t.Errorf("it prints %q with the error %v, and %d pass", &out, err, passed)
	}
	if err := sift(&out, path, n+1); err == nil || !strings.Contains(err.Error(), "no whole number") {
		t.Errorf("with the wrong n, the error is %v", err)
	}
	if draw(path, n, 1) == nil {
		t.Error("it has replaced the file")
	}
}
