// Package bitmatch decides whether a bipartite graph has a perfect matching,
// and proves its answer.
//
// A graph is a [bitmatrix.Matrix]. [HasPerfect] gives the answer alone. [Solve]
// adds the proof, a matching for a yes and a Hall violator for a no, which
// [Result.Verify] checks. [Covers] and [SolveFor] ask the same of one side.
//
// The functions are safe from any goroutine, never change the matrix, and
// return results that the caller owns. A [Solver] has them as methods for one
// goroutine, and allocates nothing once it is warm.
//
// Answers and sizes are the same everywhere. Which matching comes back is
// repeatable on one backend and release, and no more is promised: earlier rows
// get no priority. A misuse, such as a wrong length or side, panics with a
// message that names it.
package bitmatch
