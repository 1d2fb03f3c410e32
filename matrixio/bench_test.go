package matrixio

import (
	"bufio"
	"bytes"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// randomEntries returns a Matrix Market file of 5000 x 5000, column by column as the
// collections have them, and its graph.
func randomEntries(field string, entries int) ([]byte, *Graph) {
	const n = 5000
	rng, m := rand.New(rand.NewPCG(3, 3)), bitmatrix.New(n, n)
	file := fmt.Appendf(nil, "%s%s general\n%d %[3]d %d\n", coordinate, field, n, entries)
	for k := range entries {
		i, j := rng.IntN(n), k/(entries/n)
		m.Set(i, j)
		if file = fmt.Appendf(file, "%d %d", i+1, j+1); field == "real" {
			file = fmt.Appendf(file, " %.13e", rng.NormFloat64())
		}
		file = append(file, '\n')
	}
	return file, &Graph{Matrix: m}
}

// readWithScanner is the reader that one would write first. It does not look at values.
func readWithScanner(file []byte) (*Graph, error) {
	var m *bitmatrix.Matrix
	for lines := bufio.NewScanner(bytes.NewReader(file)); lines.Scan(); {
		fields := strings.Fields(lines.Text())
		if fields[0][0] == '%' {
			continue
		}
		i, _ := strconv.Atoi(fields[0])
		j, _ := strconv.Atoi(fields[1])
		if m == nil {
			m = bitmatrix.New(i, j)
		} else {
			m.Set(i-1, j-1)
		}
	}
	return &Graph{Matrix: m}, nil
}

func readBytes(file []byte) (*Graph, error) { return Read(bytes.NewReader(file), Options{}) }

func benchmarkReader(b *testing.B, file []byte, want *Graph, read func([]byte) (*Graph, error)) {
	b.SetBytes(int64(len(file)))
	b.ReportAllocs()
	var g *Graph
	var err error
	for b.Loop() {
		if g, err = read(file); err != nil {
			b.Fatal(err)
		}
	}
	if g.NumEdges() != want.NumEdges() {
		b.Fatalf("got %d edges, want %d", g.NumEdges(), want.NumEdges())
	}
}

func BenchmarkMatrixMarket(b *testing.B) {
	for _, field := range []string{"pattern", "real"} {
		file, g := randomEntries(field, 500_000)
		b.Run(field+"/reader=matrixio", func(b *testing.B) { benchmarkReader(b, file, g, readBytes) })
		b.Run(field+"/reader=scanner", func(b *testing.B) { benchmarkReader(b, file, g, readWithScanner) })
	}
}

// BenchmarkGrowth reads each format that we write at two sizes, ten times apart in bytes.
func BenchmarkGrowth(b *testing.B) {
	for _, format := range []Format{MatrixMarket, Edges, Table, Text} {
		for _, n := range []int{1000, 3162} {
			b.Run(fmt.Sprintf("%s/n=%d", format, n), func(b *testing.B) {
				rng, g := rand.New(rand.NewPCG(4, 4)), &Graph{Matrix: bitmatrix.New(n, n)}
				for range n * n / 10 {
					g.Matrix.Set(rng.IntN(n), rng.IntN(n))
				}
				var file bytes.Buffer
				if _, err := Write(&file, g, format); err != nil {
					b.Fatal(err)
				}
				benchmarkReader(b, file.Bytes(), g, readBytes)
			})
		}
	}
}
