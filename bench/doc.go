// Package bench holds benchmarks that set the backends side by side:
//
//	go test -run '^$' -bench . -count 6 ./bench > results.txt
//	benchstat -col /backend results.txt
//
// "make bench" does both. The flag -size, after the package, sets the vertices
// a side. An op is one graph, and every answer is checked. The races against
// other libraries are in the module bench/peers.
package bench
