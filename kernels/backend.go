package kernels

import (
	"fmt"
	"os"
	"slices"
	"strings"
)

// A Backend is a set of kernels. To plug in your own, fill in a Name and any of
// the functions: the packages that take a Backend use the default's for the
// rest. Write the literal with field names, since a release may add a field.
// The functions must be safe for concurrent use and keep no slice they are given.
// Their results are trusted: a wrong count, or a one left in the padding, may give
// a wrong answer or lead the matcher's assembly outside its memory.
//
// A function that you plug in is the one that runs: the searches call your OrRows
// for their layers, and a matrix is not handed to a matcher that would pass it by.
// Only matrices of up to 64x64, which are too small for the functions here, and
// graphs given as lists may be handled without them.
//
// The library also has private kernels. They are those of the built-in backend with
// the same Name, or else of the one that yours is a copy of, or else the default's.
type Backend struct {
	Name string

	// CountOnes sets counts[i] to the number of ones in row i, for every row of m.
	CountOnes func(counts []int32, m Rows)

	// CompareRows sets signs[k] to -1, 0 or +1 as row a[k] is less than, equal
	// to or greater than row b[k], for every k < len(a). Rows compare as binary
	// numbers whose most significant digit is column 0.
	CompareRows func(signs []int8, m Rows, a, b []int32)

	// OrRows adds the ones of the listed rows to dst, which has m.Stride words.
	OrRows func(dst []uint64, m Rows, rows []int32)

	// Transpose overwrites the rows of dst, padding included, with the columns
	// of src. The two do not overlap.
	Transpose func(dst, src Rows)
}

// envName is the environment variable that overrides the default.
const envName = "BITMATCH_BACKEND"

// needs tells what each backend with assembly asks of the machine.
var needs = map[string]string{
	"avx2":   "an amd64 CPU with AVX2, BMI1, BMI2 and POPCNT",
	"avx512": "an amd64 CPU with what avx2 needs, and AVX-512 F, BW, VL and VPOPCNTDQ",
	"neon":   "an arm64 CPU",
}

// available holds the backends that run here, the best one last.
var available = append([]*Backend{&generic}, accelerated()...)

// Available lists the built-in backends that this CPU runs, from "generic" to
// the best. They are shared: copy one before changing it.
func Available() []*Backend { return slices.Clone(available) }

// Lookup finds the built-in backend of that name, or says why it cannot be had.
func Lookup(name string) (*Backend, error) {
	names := make([]string, len(available))
	for i, b := range available {
		if b.Name == name {
			return b, nil
		}
		names[i] = b.Name
	}
	why := "is unknown"
	if need, known := needs[name]; known {
		why = "needs " + need + ", a build without the purego tag, and no GODEBUG setting that turns it off"
	}
	return nil, fmt.Errorf("backend %q %s; available here: %s", name, why, strings.Join(names, ", "))
}

// FromEnv returns the backend that BITMATCH_BACKEND names, or the best available
// one if the variable is empty. If it names none that runs here, FromEnv returns
// the best one together with an error that says why.
func FromEnv() (*Backend, error) {
	best := available[len(available)-1]
	name := os.Getenv(envName)
	if name == "" {
		return best, nil
	}
	b, err := Lookup(name)
	if err != nil {
		return best, fmt.Errorf("%s: %w", envName, err)
	}
	return b, nil
}

// Default returns the backend that is used where none is given: what [FromEnv]
// returned when the program started.
func Default() *Backend { return chosen }

// The library goes on with the best backend after a fault, which FromEnv reports.
var chosen, _ = FromEnv()
