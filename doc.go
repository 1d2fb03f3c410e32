// Package bitmatch decides whether a bipartite graph has a perfect matching,
// and proves its answer. The graph's sides are its rows and its columns, and a
// perfect matching pairs them all off along edges.
//
// [HasPerfect] gives the answer alone, and is the fastest way to it. [Solve] adds
// the proof, which [Result.Verify] checks: the pairs for a yes, and for a no a Hall
// violator, which is some vertices with too few neighbors between them.
// [MinimalViolator] finds one for people to read. [Covers] and [SolveFor] ask
// whether all of one side can be matched.
//
// Those take a [bitmatrix.Matrix]. For other input there are:
//
//   - [HasPerfectSparse], [SolveSparse] and their like, for a [sparse.Graph] of lists;
//   - [Match], for a predicate;
//   - [bitmatrix.Matrix.Wrap], for words that you hold, and [CoversRows64] if a row is one word;
//   - [CoversWithin], for a part of a matrix;
//   - [HasPerfectFlat], [HasPerfectEach], [HasPerfectSeq] and [HasPerfectPacked], for many graphs.
//
// Package dm tells which edges are usable, assign has capacities and costs, hk
// priorities and warm starts, and matrixio reads files. docs/library.md has a
// recipe for each job.
//
// The functions are safe from any goroutine, never change the graph, and
// return results that the caller owns. A [Solver] has most of them as methods for
// one goroutine, and allocates nothing once it is warm.
//
// Answers and sizes are the same everywhere. Which matching comes back is
// repeatable on one backend and release, and no more is promised: earlier rows
// get no priority. A misuse, such as a wrong length or side, panics with a
// message that names it.
package bitmatch
