package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/bits"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func runAssign(t *testing.T, stdin string, args ...string) (out assignJSON) {
	t.Helper()
	var stdout strings.Builder
	code := run(append([]string{"assign", "--json"}, args...), strings.NewReader(stdin), &stdout, io.Discard)
	if err := json.Unmarshal([]byte(stdout.String()), &out); err != nil || out.Feasible != (code == exitYes) {
		t.Fatalf("%q: exit code %d, and %q", args, code, &stdout)
	}
	return out
}

// Every subset of the members is tried: only the whole may be a shortage.
func TestAShortageHoldsNoSmallerOne(t *testing.T) {
	r, seen := testkit.Rand(1), map[string]int{}
	for range 400 {
		m := testkit.Random(r, 2+r.IntN(8), 2+r.IntN(8), 0.7)
		least := map[string]int{"rows": r.IntN(3), "cols": r.IntN(3)}
		most := map[string]int{"rows": least["rows"] + r.IntN(2), "cols": least["cols"] + r.IntN(2)}
		s := runAssign(t, m.String(), "--format", "lines", "-",
			fmt.Sprintf("--per-row=%d:%d", least["rows"], most["rows"]), fmt.Sprintf("--per-col=%d:%d", least["cols"], most["cols"])).Shortage
		if s == nil {
			continue
		}
		others, room, hasEdge := m.Cols(), most["cols"], m.Test
		if seen[s.Side]++; s.Side == "cols" {
			others, room, hasEdge = m.Rows(), most["rows"], func(j, i int) bool { return m.Test(i, j) }
		}
		for all, subset := 1<<len(s.Members)-1, 1; subset <= all; subset++ {
			need, have := least[s.Side]*bits.OnesCount(uint(subset)), 0
			for w := range others {
				edges := 0
				for k, member := range s.Members {
					if v, _ := strconv.Atoi(member); subset>>k&1 == 1 && hasEdge(v-1, w) {
						edges++
					}
				}
				have += min(edges, room)
			}
			if (need > have) != (subset == all) || subset == all && (s.Need != int64(need) || s.Have != int64(have)) {
				t.Fatalf("%v\n%+v: the subset %b needs %d and has %d", m, s, subset, need, have)
			}
		}
	}
	if seen["rows"] < 50 || seen["cols"] < 50 {
		t.Errorf("too few shortages: %v", seen)
	}
}

func TestAllStudentsGetAProject(t *testing.T) {
	file := filepath.Join(testkit.DataDir(t), "edges", "students-edges.csv")
	out := runAssign(t, "", "--per-col", "0:2", file)
	students, taken := map[string]bool{}, map[string]int{}
	for _, pair := range out.Pairs {
		students[pair[0]] = true
		if taken[pair[1]]++; taken[pair[1]] > 2 {
			t.Errorf("%s has too many students", pair[1])
		}
	}
	if !out.Feasible || out.Size != 97 || len(students) != 97 {
		t.Errorf("%d students have %d projects", len(students), out.Size)
	}
}

// Of so many students who pick 4 of 50 courses, a minimal shortage has tens of thousands.
func TestAShortageSaysIfItMayShrink(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: reads some megabytes")
	}
	r, file := testkit.Rand(2), []byte("student,course\n")
	for student := range 60_000 {
		for _, course := range r.Perm(50)[:4] {
			file = fmt.Appendf(file, "s%d,c%d\n", student, course)
		}
	}
	args := []string{"--per-row", "2", "--per-col", "0:2000", "-"}
	if s := runAssign(t, string(file), args...).Shortage; s == nil || !s.MayShrink || s.Need <= s.Have || len(s.Members) > 50_001 {
		t.Errorf("got %.200s", fmt.Sprintf("%+v", s))
	}
	var out strings.Builder
	if run(append([]string{"assign"}, args...), bytes.NewReader(file), &out, &out); !strings.Contains(out.String(), "ran out of its budget") {
		t.Errorf("got %q", &out)
	}
}
