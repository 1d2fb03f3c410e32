//go:build purego || !amd64

package oneword

// Without the avx2 backend, nothing leads here.
func matchAsm(*[65]int32, *uint64, int, int) uint64 { panic("oneword: this build has no assembly") }
