package main

// The matcher's kernels, of internal/fused. Every stride is a positive multiple of four words.
func init() {
	sets["fused"] = func() {
		firstCommon()
		sweep(false)
		sweep(true)
		sweepWord()
		reach()
		listKernels()
		subtract()
		keep()
	}
}
