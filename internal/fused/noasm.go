//go:build purego || !amd64

package fused

// Without the avx2 backend, no Kernels value leads to these.

const absent = "fused: this build has no assembly"

func sweepAsm(_, _, _ *int32, _, _ *uint64, _ int, _ *int32, _ int) int { panic(absent) }

func sweepWordAsm(_, _, _ *int32, _, _ *uint64, _, _, _ int) int { panic(absent) }

func firstCommonAsm(*uint64, *uint64, int) int { panic(absent) }

func reachAsm(_, _, _, _ *uint64, _ int, _ *int32, _ int) bool { panic(absent) }

func membersAsm(*int32, *uint64, int) int { panic(absent) }

func subtractAsm(_ *uint64, _ int, _, _, _ *uint64, _ int, _ *int32, _ int) { panic(absent) }
