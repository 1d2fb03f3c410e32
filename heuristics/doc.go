// Package heuristics is the filter of R. M. Verma and J. Wiedrick, "Fast
// Filtering Heuristics for Perfect Bipartite Matchings" (UH-CS-08-19, 2008): a
// series of tests, each of which can show that a graph has no perfect matching.
//
// A rejection is certain. A pass is not: from 7x7 on, a few matrices without a
// perfect matching pass every test. For an exact answer, use bitmatch.HasPerfect.
//
// The tests are defined on an n x n matrix whose rows sort in ascending order,
// as binary numbers whose most significant digit is column 0. A [Filter] gives
// the verdict of those definitions, but by a cheaper route: it sorts no more
// than it must, and passes a matrix at once if it comes across a perfect
// matching. It never changes the matrix, but may build its shadow.
// [Filter.CheckSparse] gives the same verdict on a graph that is held as lists.
package heuristics
