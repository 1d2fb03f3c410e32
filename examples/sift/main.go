// Sift counts the graphs of a flat file that have a perfect matching, and names the first few.
//
//	sift [-n 1000] [-draw COUNT] FILE
//
// The file holds n x n graphs one after another, with ceil(n/64) words a row in the byte
// order of this machine. With -draw, sift first creates it from so many random graphs.
package main

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"unsafe"

	"github.com/bitmatch-go/bitmatch"
)

func main() {
	log.SetFlags(0)
	n, count := flag.Int("n", 1000, "vertices a side"), flag.Int("draw", 0, "create FILE from so many random graphs")
	if flag.Parse(); flag.NArg() != 1 || *n < 1 || *n > 1<<16 {
		log.Fatal("usage: sift [-n 1..65536] [-draw COUNT] FILE")
	}
	if *count > 0 {
		if err := draw(flag.Arg(0), *n, *count); err != nil {
			log.Fatal(err)
		}
	}
	if err := sift(os.Stdout, flag.Arg(0), *n); err != nil {
		log.Fatal(err)
	}
}

func sift(w io.Writer, path string, n int) error {
	data, release, err := mapFile(path)
	if err != nil {
		return err
	}
	defer release()
	size := 8 * n * ((n + 63) / 64)
	if len(data)%size != 0 {
		return fmt.Errorf("%s: %d bytes are no whole number of %d x %d graphs, which take %d each", path, len(data), n, n, size)
	}

	words := unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(data))), len(data)/8)
	perfect := make([]bool, len(data)/size)
	if err := bitmatch.HasPerfectFlat(context.Background(), n, words, perfect); err != nil {
		return err
	}

	var passed []int
	for g, yes := range perfect {
		if yes {
			passed = append(passed, g)
		}
	}
	_, err = fmt.Fprintf(w, "%d of %d graphs pass, first %v\n", len(passed), len(perfect), passed[:min(5, len(passed))])
	return err
}

// draw writes graphs with just so many edges that some have a perfect matching. It replaces no file.
func draw(path string, n, count int) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	out, random, width := bufio.NewWriter(file), rand.New(rand.NewPCG(1, 2)), (n+63)/64
	graph := make([]uint64, n*width)
	for g := 0; g < count && err == nil; g++ {
		clear(graph)
		for range int(float64(n) * (math.Log(float64(n)) + 0.5)) {
			i, j := random.IntN(n), random.IntN(n)
			graph[i*width+j/64] |= 1 << (j % 64)
		}
		err = binary.Write(out, binary.NativeEndian, graph)
	}
	return errors.Join(err, out.Flush(), file.Close())
}
