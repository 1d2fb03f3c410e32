// Package match picks the way to a maximum matching. Each matcher is a package below
// this one, named for the graphs that it takes:
//
//	narrow     rows that fit into registers
//	dense      rows of bits, of any length
//	lists      adjacency lists
//	packed     graphs of up to 8x8, hundreds at a time
//	predicate  edges that are known only by asking
//	seats      rows of bits or lists, under quotas
//	priced     tables and lists of costs
//
// The last four have calls of their own. For the others an [Engine] chooses: it takes
// the cheapest step first, leaves as soon as the answer is known, and lets the next
// matcher go on from the matching that the last has reached. Each route is a file: that of
// a matrix starts in route_matrix.go and goes on in route_dense.go and route_thin.go.
// Every number that decides between two routes is in crossovers.go, and package step
// has a switch for each step that can be left out.
package match
