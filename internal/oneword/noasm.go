//go:build purego || !amd64

package oneword

// Without assembly, no backend leads to these.

const absent = "oneword: this build has no assembly"

func matchAVX2(*[65]int32, *uint64, int, int) uint64 { panic(absent) }

func matchAVX512(*[65]int32, *uint64, int, int) uint64 { panic(absent) }
