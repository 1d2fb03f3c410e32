package census

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"github.com/bitmatch-go/bitmatch/internal/atomicfile"
)

// A Store is the file of a shard. The file exists only once the shard is
// finished; until then there is a checkpoint beside it.
type Store struct {
	Path  string
	Every time.Duration // the time between checkpoints
}

// Checkpoint returns the name of the checkpoint file.
func (s Store) Checkpoint() string { return s.Path + ".checkpoint" }

// Load returns as much of the shard as is stored, which may be nothing. A file
// that holds anything else is an error, so that it is never overwritten.
func (s Store) Load(shard Shard) (Part, error) {
	for _, path := range []string{s.Path, s.Checkpoint()} {
		if p, err := readShard(path, shard); !errors.Is(err, fs.ErrNotExist) {
			return p, err
		}
	}
	return Part{Shard: shard}, nil
}

// readShard is readFile for a file that must hold the given shard.
func readShard(path string, shard Shard) (Part, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return Part{}, fmt.Errorf("%s is not a regular file, and so cannot hold a shard", path)
	}
	p, err := readFile(path)
	switch {
	case err != nil:
		return p, fmt.Errorf("%w; remove it, or name another file", err)
	case p.Shard != shard:
		return p, fmt.Errorf("%s holds %v, not %v; remove it, or name another file", path, p.Shard, shard)
	}
	return p, nil
}

// save writes p to a file that is new, or that holds the same shard.
func save(path string, p Part) error {
	_, err := readShard(path, p.Shard)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return atomicfile.Create(path, p.Encode)
	case err != nil:
		return err
	}
	return atomicfile.Write(path, p.Encode)
}

// Tidy removes what killed runs of the shard have left: temporary files, and the
// checkpoint of a finished shard. The caller must hold the Lock.
func (s Store) Tidy(shard Shard) {
	const abandonedAfter = time.Minute // a live writer has filled its file long before
	mayGo := func(path string) bool {
		if info, err := os.Stat(path); err == nil && info.Size() == 0 {
			return time.Since(info.ModTime()) > abandonedAfter
		}
		_, err := readShard(path, shard)
		return err == nil
	}
	atomicfile.RemoveLeftovers(s.Path, mayGo)
	atomicfile.RemoveLeftovers(s.Checkpoint(), mayGo)
	if p, err := readShard(s.Path, shard); err == nil && p.Finished() {
		s.dropCheckpoint(shard)
	}
}

func (s Store) dropCheckpoint(shard Shard) {
	if _, err := readShard(s.Checkpoint(), shard); err == nil {
		os.Remove(s.Checkpoint()) // one that stays does no harm: Load prefers the finished file
	}
}

// Run is the package's Run with checkpoints. It saves one at once, to find out
// early if it cannot, and another if it stops without having written the file.
// Whatever else appears under either name meanwhile is an error, and stays.
func (s Store) Run(ctx context.Context, p Part, step func(Part) error) (Part, error) {
	if err := save(s.Checkpoint(), p); err != nil {
		return p, err
	}
	saved := time.Now()
	p, err := Run(ctx, p, func(p Part) error {
		if time.Since(saved) >= s.Every && !p.Finished() {
			if err := save(s.Checkpoint(), p); err != nil {
				return err
			}
			saved = time.Now()
		}
		return step(p)
	})
	switch {
	case !p.Finished():
		return p, cmp.Or(save(s.Checkpoint(), p), err)
	case err != nil:
		return p, err
	}
	if err := save(s.Path, p); err != nil {
		if save(s.Checkpoint(), p) == nil {
			err = fmt.Errorf("%w (the finished counts are in %s)", err, s.Checkpoint())
		}
		return p, err
	}
	s.dropCheckpoint(p.Shard)
	return p, nil
}
