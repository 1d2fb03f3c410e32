package bench

import (
	"runtime"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// BenchmarkJob times a filter's whole job on one core: from packed graphs in memory to the
// answers. The rival copies each into a Matrix first.
func BenchmarkJob(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	n, width := *size, (*size+63)/64
	for _, f := range slices.Concat(families.Standard, families.Rejects) {
		b.Run("family="+f.Name, func(b *testing.B) {
			words, want := f.Flat(n, min(64<<20, 64*n*n), 0, func(m *bitmatrix.Matrix) bool { return solved(b, m).perfect() })
			eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
				s, m := &bitmatch.Solver{Backend: backend}, new(bitmatrix.Matrix)
				raceBatch(b, want, func(out []bool) {
					if err := s.HasPerfectFlat(b.Context(), n, words, out); err != nil {
						b.Fatal(err)
					}
				}, func(out []bool) {
					for g := range out {
						m.Reset(n, n)
						for i := range n {
							m.SetRow(i, words[(g*n+i)*width:][:width])
						}
						out[g] = s.HasPerfect(m)
					}
				})
			})
		})
	}
}
