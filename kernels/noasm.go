//go:build purego || !amd64

package kernels

func accelerated() []*Backend { return nil }
