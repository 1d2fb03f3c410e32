package census

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

// maxShards keeps a mistyped number from being taken for a plan.
const maxShards = 1_000_000

// A Shard is one of several parts of about equal work. The whole is {N, 0, 1}.
type Shard struct {
	N     int `json:"n"`
	Index int `json:"shard"`
	Of    int `json:"shards"`
}

// ParseShard reads a dimension, and a part as in "3/8".
func ParseShard(n, part string) (s Shard, err error) {
	if s.N, err = strconv.Atoi(n); err != nil {
		return s, fmt.Errorf("the dimension %q is not a number from 1 to %d", n, sorted.MaxN)
	}
	index, of, _ := strings.Cut(part, "/")
	if s.Index, err = strconv.Atoi(index); err == nil {
		s.Of, err = strconv.Atoi(of)
	}
	if err != nil {
		return s, fmt.Errorf("the shard %q is not of the form I/K, as in 0/8", part)
	}
	return s, s.validate()
}

func (s Shard) validate() error {
	switch {
	case s.N < 1 || s.N > sorted.MaxN:
		return fmt.Errorf("the dimension %d is not from 1 to %d", s.N, sorted.MaxN)
	case s.Of < 1 || s.Of > maxShards:
		return fmt.Errorf("the number of shards, %d, is not from 1 to %d", s.Of, maxShards)
	case s.Index < 0 || s.Index >= s.Of:
		return fmt.Errorf("there is no shard %d/%d: they run from 0 to %d", s.Index, s.Of, s.Of-1)
	}
	return nil
}

func (s Shard) String() string {
	return fmt.Sprintf("shard %d/%d of the %dx%d census", s.Index, s.Of, s.N, s.N)
}

// chunkDepth makes chunks small enough to deal out evenly and to wait for, and
// large enough that handing one out costs little. It and the dealing below are
// part of the stored format.
func chunkDepth(n int) int { return max(0, min(n/2, n-lastRows)) }

// Chunks returns the number of chunks that the shard has.
func (s Shard) Chunks() uint64 {
	all := sorted.Multisets(1<<s.N, chunkDepth(s.N))
	return (all + uint64(s.Of-1-s.Index)) / uint64(s.Of)
}

// chunks yields the shard's chunks, from the given one on.
// Neighboring chunks cost about the same, so they are dealt out in turn.
func (s Shard) chunks(from uint64) iter.Seq[sorted.Chunk] {
	return func(yield func(sorted.Chunk) bool) {
		skip := uint64(s.Index) + from*uint64(s.Of)
		for chunk := range sorted.All(s.N).Split(chunkDepth(s.N)) {
			if skip > 0 {
				skip--
				continue
			}
			if !yield(chunk) {
				return
			}
			skip = uint64(s.Of - 1)
		}
	}
}
