// Package dm tells what a maximum matching reveals about a bipartite graph: the
// Dulmage-Mendelsohn decomposition, and what follows from it.
//
// Take rows as equations and columns as unknowns. Every matrix, of any shape,
// falls into three parts, and the middle one into blocks:
//
//	        Under   Square   Over
//	Under   x x x   . . .    . .     more columns than rows
//	Square          x x .    . .     blocks with a perfect matching each
//	                x x .    . .
//	                    x    . .
//	Over                     x x     more rows than columns
//	                         x x
//	                         x x
//
// No edge lies below these. An edge at an x is in some maximum matching, and an
// edge at a dot is in none. The parts and blocks are the same whichever maximum
// matching is used to find them.
//
// [Decompose] and [DecomposeSparse] serve for a single graph, in bits or as lists.
// A [Workspace] serves a search: it starts from a matching that the caller has, and
// allocates nothing once it is warm. Beyond the matching, a decomposition reads each
// row a few times, and needs a few words of memory for each row and column. Like the
// matcher, it may build a matrix's shadow. Nothing recurses.
//
// [Workspace.Prune] and [PruneRows64] only clear the edges at the dots, for a constraint
// solver, and are several times faster than a decomposition.
package dm
