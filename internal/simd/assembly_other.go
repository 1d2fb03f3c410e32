//go:build purego || !amd64

package simd

func assemblyOf(string) *assembly { return nil }
