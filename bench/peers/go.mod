module github.com/bitmatch-go/bitmatch/bench/peers

go 1.24.0

require github.com/bitmatch-go/bitmatch v0.0.0

require golang.org/x/text v0.30.0 // indirect

require (
	github.com/bits-and-blooms/bitset v1.30.0 // indirect
	github.com/klauspost/cpuid/v2 v2.4.2 // indirect
	golang.org/x/sys v0.41.0 // indirect
)

replace github.com/bitmatch-go/bitmatch => ../..
