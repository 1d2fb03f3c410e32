// Package match picks the way to a maximum matching. Each matcher is a package below
// this one, named for the graphs that it takes:
//
//	narrow     rows that fit into registers
//	dense      rows of bits, of any length
//	lists      adjacency lists
//	packed     graphs of up to 8x8, hundreds at a time
//	predicate  edges that are known only by asking
//	seats      rows of bits, under quotas
//
// The last three have calls of their own. For the others an [Engine] chooses: it takes
// the cheapest step first, leaves as soon as the answer is known, and lets the next
// matcher go on from the matching that the last has reached. The way of a matrix starts
// in route_matrix.go and goes on in route_dense.go and route_thin.go; that of lists is in route_lists.go. Every
// number that decides between two ways is in crossovers.go.
package match
