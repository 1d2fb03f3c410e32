package sorted

import (
	"math"
	"slices"
	"testing"
)

// bySieve looks at every n x n matrix and keeps the sorted ones.
func bySieve(n int) []uint64 {
	var ids []uint64
	rows := make([]uint64, n)
	for id := range uint64(1) << (n * n) {
		for i := range rows {
			rows[i] = id >> (n * (n - 1 - i)) & (1<<n - 1)
		}
		if slices.IsSorted(rows) {
			ids = append(ids, id)
		}
	}
	return ids
}

func TestChunksHoldEverySortedMatrixInOrder(t *testing.T) {
	for n := 1; n <= 4; n++ {
		want := bySieve(n)
		for depth := -1; depth <= n+1; depth++ {
			var got []uint64
			for c := range All(n).Split(depth) {
				before := len(got)
				got = slices.AppendSeq(got, c.IDs())
				if size := uint64(len(got) - before); size != c.Count() {
					t.Fatalf("%+v has %d matrices, but Count says %d", c, size, c.Count())
				}
			}
			if !slices.Equal(got, want) {
				t.Errorf("n = %d, depth %d: the ids differ from the sieve's", n, depth)
			}
		}
	}
}

func TestLargeCounts(t *testing.T) {
	if got := Unsorted(6); got != 68599599264 {
		t.Errorf("Unsorted(6) = %d, want the paper's 68599599264", got)
	}
	const sorted8 = 509850594887712 // 263 choose 8
	var sum uint64
	for c := range All(8).Split(2) {
		sum += c.Count()
	}
	if sum != sorted8 || All(8).Count() != sorted8 || Unsorted(8) != math.MaxUint64-sorted8+1 {
		t.Errorf("8 x 8: %d in chunks, %d sorted, %d unsorted", sum, All(8).Count(), Unsorted(8))
	}
}

func TestLastIDsDoNotWrap(t *testing.T) {
	c := Chunk{N: 8, Depth: 7, Prefix: 1<<56 - 1}
	if got := slices.Collect(c.IDs()); !slices.Equal(got, []uint64{math.MaxUint64}) {
		t.Errorf("ids = %x", got)
	}
}

func TestRow(t *testing.T) {
	c := Chunk{N: 5, Depth: 3, Prefix: 0b00011_01000_11001}
	if got := []uint8{c.Row(0), c.Row(1), c.Row(2), c.Floor()}; !slices.Equal(got, []uint8{3, 8, 25, 25}) {
		t.Errorf("rows and floor = %v", got)
	}
}
