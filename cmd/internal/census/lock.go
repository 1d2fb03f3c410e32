package census

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/gofrs/flock"

	"github.com/bitmatch-go/bitmatch/internal/atomicfile"
)

// A run that was just killed takes a moment to let go of its lock.
const lockPatience, lockPause = time.Second, 20 * time.Millisecond

// Lock keeps other runs from the Store until unlock. The system drops the lock of
// a process that dies, so a killed run blocks nobody.
//
// Where there can be no lock, as in a read-only folder or on some network file
// systems, the run goes without. Run still overwrites no other shard.
func (s Store) Lock(ctx context.Context) (unlock func(), err error) {
	ctx, cancel := context.WithTimeout(ctx, lockPatience)
	defer cancel()
	dir, name := filepath.Split(atomicfile.FollowLinks(s.Path))
	path := dir + "." + name + ".lock"
	for {
		lock, err := take(ctx, path, os.O_CREATE|os.O_RDWR) // NFS locks only a file that is open for writing
		foreign := errors.Is(err, fs.ErrPermission) && isLockFile(path)
		if foreign {
			lock, err = take(ctx, path, os.O_RDONLY)
		}
		switch {
		case errors.Is(err, context.DeadlineExceeded):
			return nil, fmt.Errorf("another census is writing %s; wait for it, or name another file", s.Path)
		case errors.Is(err, context.Canceled):
			return nil, context.Cause(ctx)
		case err == nil && isInPlace(lock):
			return func() { remove(lock) }, nil
		case err == nil || foreign && errors.Is(err, fs.ErrNotExist):
			lock.Unlock() // its last holder has removed the file
		case foreign:
			return nil, fmt.Errorf("cannot tell whether another census is writing %s: %w; if none is, remove %s", s.Path, err, path)
		default:
			return func() {}, nil
		}
	}
}

func take(ctx context.Context, path string, flag int) (*flock.Flock, error) {
	lock := flock.New(path, flock.SetFlag(flag), flock.SetPermissions(0o666))
	_, err := lock.TryLockContext(ctx, lockPause)
	return lock, err
}

// isLockFile tells one from a file of the user's that has the same name.
func isLockFile(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode().IsRegular() && info.Size() == 0
}

func isInPlace(lock *flock.Flock) bool {
	held, err := lock.Stat()
	named, namedErr := os.Stat(lock.Path())
	return err == nil && namedErr == nil && os.SameFile(held, named)
}

// remove gives up a lock that is held, and takes the file away without letting two runs hold a lock.
func remove(lock *flock.Flock) {
	defer lock.Unlock()
	if runtime.GOOS == "windows" {
		lock.Unlock() // there a file cannot be removed while anybody has it open
	}
	if isLockFile(lock.Path()) {
		os.Remove(lock.Path())
	}
}
