package live

import (
	"math"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestAKeyringIsAMap(t *testing.T) {
	r := testkit.Rand(1)
	for _, keys := range []int{3, 60, 2000} {
		var ring keyring[int]
		slots := map[int]int32{}
		for range 20_000 {
			key := r.IntN(keys)
			want, known := slots[key]
			if !known {
				want = none
			}
			if got := ring.find(key); got != want || known && ring.keys[got] != key || ring.count != len(slots) {
				t.Fatalf("key %d has slot %d, want %d", key, got, want)
			}
			if r.IntN(2) == 0 {
				slot, isNew := ring.add(key)
				if slots[key] = slot; isNew == known || known && slot != want || int(slot) >= keys {
					t.Fatalf("adding key %d gives slot %d, and it had %d", key, slot, want)
				}
			} else if got := ring.remove(key); got != want {
				t.Fatalf("removing key %d gives slot %d, want %d", key, got, want)
			} else if delete(slots, key); known {
				ring.release(got)
			}
		}
	}
}

func TestABadKeyChangesNothing(t *testing.T) {
	for want, bad := range map[string]any{"not equal to itself": math.NaN(), "uncomparable": []int{}} {
		var b Board[any, any]
		b.SetSeats("a", 1)
		b.SetSeats("b", 1)
		b.SetRow(1, "a", "c")
		for _, edit := range []func(){
			func() { b.SetRow(bad, "b") }, func() { b.SetRow(1, "b", bad) }, func() { b.SetRow(2, "b", bad) },
			func() { b.Link(bad, "b") }, func() { b.Link(2, bad) }, func() { b.SetSeats(bad, 1) },
		} {
			testkit.Panics(t, want, edit)
		}
		moves, _ := b.Settle(t.Context())
		if len(moves) != 1 || moves[0].To != "a" || b.rowKeys.count != 1 || b.colKeys.count != 3 {
			t.Errorf("after the key %v there are %d rows, %d columns and the moves %v", bad, b.rowKeys.count, b.colKeys.count, moves)
		}
	}
}
