// Package bench holds benchmarks that set the backends side by side:
//
//	go test -run '^$' -bench . -count 6 ./bench > results.txt
//	benchstat -col /backend results.txt
//
// "make bench" does both. The flag -size, after the package, sets the vertices
// a side. An op is one graph, and every answer is checked. The races against
// other libraries are in the module bench/peers.
//
// To see a crossover of internal/match/crossovers.go, run the benchmark that it names
// with the constant set far to one side and then to the other, and give both results
// to benchstat. The cases named degree, width, diagonal, rows and misleading each
// move one property of a graph in small steps, for that purpose.
package bench
