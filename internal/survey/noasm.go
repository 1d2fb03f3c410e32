//go:build purego || !amd64

package survey

// Without the avx2 backend, no Kernels value leads to these.

const absent = "survey: this build has no assembly"

func rowsAVX2(_ *int32, _ *uint32, _ *uint64, _, _, _ int) { panic(absent) }

func sketchAVX2(_, _ *uint64, _, _ int) { panic(absent) }
