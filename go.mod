module github.com/bitmatch-go/bitmatch

go 1.24.0

require (
	github.com/bits-and-blooms/bitset v1.30.0
	github.com/gofrs/flock v0.13.0
	github.com/klauspost/cpuid/v2 v2.4.2
	github.com/rogpeppe/go-internal v1.14.1
	github.com/schollz/progressbar/v3 v3.19.0
	github.com/spf13/cobra v1.10.2
	github.com/spf13/pflag v1.0.9
	github.com/thedatashed/xlsxreader v1.2.8
	golang.org/x/image v0.32.0
	golang.org/x/sys v0.41.0
	golang.org/x/term v0.28.0
	golang.org/x/text v0.30.0
)

require (
	github.com/inconshreveable/mousetrap v1.1.0 // indirect
	github.com/mitchellh/colorstring v0.0.0-20190213212951-d06e56a500db // indirect
	github.com/rivo/uniseg v0.4.7 // indirect
	golang.org/x/tools v0.37.0 // indirect
)
