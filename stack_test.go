package bitmatch_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// below calls f from so many small frames further down the stack.
//
//go:noinline
func below(frames int, f func() bool) bool {
	if frames == 0 {
		return f()
	}
	return below(frames-1, f)
}

// Some kernels get pointers into the stack, which moves when it grows. At one of these
// depths that happens on the way to such a kernel, most likely under -race.
func TestAnswersSurviveAMovingStack(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s, m := bitmatch.Solver{Backend: b}, families.Named("dense").Matrix(100, 1)
		ids, out := make([]uint64, 300), make([]bool, 300)
		ids[299] = 0b100_010_001
		for name, isRight := range map[string]func() bool{
			"HasPerfect":       func() bool { return s.HasPerfect(m) },
			"HasPerfectPacked": func() bool { clear(out); s.HasPerfectPacked(3, ids, out); return out[299] && !out[298] },
			"CoversRows64":     func() bool { return bitmatch.CoversRows64([]uint64{3, 1}) && !bitmatch.CoversRows64([]uint64{1, 1}) },
		} {
			for frames := range 1000 {
				right := make(chan bool)
				go func() { right <- below(frames, isRight) }()
				if !<-right {
					t.Fatalf("%s is wrong below %d frames", name, frames)
				}
			}
		}
	})
}
