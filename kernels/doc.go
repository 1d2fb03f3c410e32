// Package kernels holds the backends that do whole passes over a bit matrix,
// and the choice among them.
//
// The backends are "generic" (plain Go, everywhere), "avx2" and "avx512"
// (amd64), and "neon" (arm64). [Default] is the best one that the CPU runs,
// unless the environment variable BITMATCH_BACKEND names another. The build tag
// purego leaves out all assembly, and GODEBUG settings such as cpu.all=off and
// cpu.avx512f=off leave out the backends that need those features. All backends
// give the same results.
//
// A kernel does a whole pass and not one row, because Go cannot inline
// assembly and a row of 1,000 columns takes less time than a call. The
// built-in ones cut a long pass into portions, so as not to hold up the garbage collector.
//
// To plug in a kernel of your own, fill in a [Backend] and hand it to a solver:
//
//	solver := bitmatch.Solver{Backend: &kernels.Backend{Name: "mine", OrRows: myOrRows}}
//
// The kernels of the built-in backends check their arguments, and panic on a
// short slice or a row number outside the matrix.
package kernels
