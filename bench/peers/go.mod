module github.com/bitmatch-go/bitmatch/bench/peers

go 1.24.0

require (
	github.com/bitmatch-go/bitmatch v0.0.0
	github.com/onsi/gomega v1.39.1
)

require (
	codeberg.org/go-fonts/liberation v0.5.0 // indirect
	codeberg.org/go-latex/latex v0.2.0 // indirect
	codeberg.org/go-pdf/fpdf v0.11.1 // indirect
	git.sr.ht/~sbinet/gg v0.7.0 // indirect
	github.com/ajstarks/svgo v0.0.0-20211024235047-1546f124cd8b // indirect
	github.com/golang/freetype v0.0.0-20170609003504-e2365dfdc4a0 // indirect
	github.com/thedatashed/xlsxreader v1.2.8 // indirect
	golang.org/x/image v0.32.0 // indirect
	golang.org/x/text v0.33.0 // indirect
)

require (
	github.com/bits-and-blooms/bitset v1.30.0 // indirect
	github.com/klauspost/cpuid/v2 v2.4.2 // indirect
	golang.org/x/sys v0.41.0 // indirect
	gonum.org/v1/plot v0.17.0
)

replace github.com/bitmatch-go/bitmatch => ../..
