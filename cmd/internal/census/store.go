package census

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"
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
		if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
			return Part{}, fmt.Errorf("%s is not a regular file, and so cannot hold a shard", path)
		}
		p, err := readFile(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			continue
		case err != nil:
			return p, fmt.Errorf("%w; remove it, or name another file", err)
		case p.Shard != shard:
			return p, fmt.Errorf("%s holds %v, not %v; remove it, or name another file", path, p.Shard, shard)
		}
		return p, nil
	}
	return Part{Shard: shard}, nil
}

// Run is the package's Run with checkpoints. It saves one at once, to find out
// early if it cannot, and another if it stops before the end.
func (s Store) Run(ctx context.Context, p Part, step func(Part) error) (Part, error) {
	if err := writeFile(s.Checkpoint(), p); err != nil {
		return p, err
	}
	saved := time.Now()
	p, err := Run(ctx, p, func(p Part) error {
		if time.Since(saved) >= s.Every && !p.Finished() {
			if err := writeFile(s.Checkpoint(), p); err != nil {
				return err
			}
			saved = time.Now()
		}
		return step(p)
	})
	if !p.Finished() {
		if saveErr := writeFile(s.Checkpoint(), p); saveErr != nil {
			return p, saveErr
		}
	}
	if err != nil {
		return p, err
	}
	if err := writeFile(s.Path, p); err != nil {
		return p, err
	}
	// A checkpoint that stays behind does no harm: Load prefers the finished file.
	os.Remove(s.Checkpoint())
	return p, nil
}
