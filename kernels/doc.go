// Package kernels holds the backends that do whole passes over a bit matrix,
// and the choice among them.
//
// The backends are "generic" (plain Go, everywhere), "avx2" and "avx512"
// (amd64), and "neon" (arm64). [Default] is the best one that the CPU runs,
// unless the environment variable BITMATCH_BACKEND names another. The build tag
// purego leaves out all assembly. All backends give the same results.
//
// A kernel does a whole pass and not one row, because Go cannot inline
// assembly and a row of 1,000 columns takes less time than a call.
//
// The kernels of the built-in backends check their arguments, and panic on a
// short slice or a row number outside the matrix.
package kernels
