package live

import (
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
