package main

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestCostsThatHaveUpsetOtherSolvers(t *testing.T) {
	t.Chdir(filepath.Join(testkit.DataDir(t), "costs"))
	expected, err := os.ReadFile("expected.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		cells := strings.Split(line, "\t") // the file, the flags, the pairs and the total
		var stdout strings.Builder
		code := run(strings.Fields("assign --json "+cells[1]+" "+cells[0]), strings.NewReader(""), &stdout, io.Discard)
		var got struct {
			Costs []float64
			Total float64
		}
		total, _ := strconv.ParseFloat(cells[3], 64)
		if err := json.Unmarshal([]byte(stdout.String()), &got); err != nil || code != exitYes || strconv.Itoa(len(got.Costs)) != cells[2] || got.Total != total {
			t.Errorf("%s: exit code %d, %d pairs, the total %v, and %v", line, code, len(got.Costs), got.Total, err)
		}
	}
}
