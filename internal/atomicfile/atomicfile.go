// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Write makes what write writes the content of the file at path. If anything
// fails, the file is as it was. The writer is buffered.
//
// An existing file must be one that this user may write to. It keeps its permissions and, as
// far as this user may see to it, its owner. A symbolic link is followed. A device, a pipe or a
// name for an open descriptor is written to directly, after whatever is there. The
// temporary files that killed writers of path have left are removed.
func Write(path string, write func(io.Writer) error) error {
	return WriteContext(context.Background(), path, write)
}

// WriteContext is Write, but fails as soon as ctx ends. It does not wait for write
// then, which may go on until it finds its writer closed.
func WriteContext(ctx context.Context, path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() || IsDescriptor(path) {
		return naming(path, until(ctx, func() error { return writeThrough(path, write) }))
	}
	return naming(path, writeBeside(ctx, FollowLinks(path), old, write, os.Rename))
}

// Create is Write for a file that must be new. If there is one, however late it
// came, the error is [fs.ErrExist].
func Create(path string, write func(io.Writer) error) error {
	return naming(path, writeBeside(context.Background(), FollowLinks(path), nil, write, renameNew))
}

func naming(path string, err error) error {
	if err == nil || err == errNoName {
		return err
	}
	return fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
}

var errNoName = errors.New("cannot write a file whose name is empty")

// writeBeside writes a temporary file beside path and renames it. old is nil for a new file.
func writeBeside(ctx context.Context, path string, old fs.FileInfo, write func(io.Writer) error, rename func(from, to string) error) (err error) {
	if path == "" {
		return errNoName
	}
	perm := fs.FileMode(0o666)
	if old != nil {
		if perm = old.Mode().Perm(); perm&0o222 == 0 {
			return fs.ErrPermission // to root too
		} else if err := mayWrite(path); err != nil {
			return err
		}
	}
	RemoveLeftovers(path, nil)
	f, release, err := createTemp(path, perm)
	if err != nil {
		return err
	}
	defer release()
	defer func() {
		if err != nil {
			f.Close()
			os.Remove(f.Name())
		}
	}()
	if old != nil {
		f.Chmod(perm) // undoes the umask, where the file system has permissions
		keepOwner(f, old)
	}
	if err := until(ctx, func() error { return buffered(f, write) }); err != nil {
		return err
	}
	if err := errors.Join(f.Sync(), f.Close()); err != nil {
		return err
	}
	return rename(f.Name(), path)
}

// renameNew renames a file unless the new name is taken. A hard link looks and
// names in one step, on NFS too. A file system without them takes two.
func renameNew(from, to string) error {
	if os.Link(from, to) == nil {
		os.Remove(from)
		return nil
	}
	if _, err := os.Lstat(to); err == nil {
		return fs.ErrExist
	}
	return os.Rename(from, to)
}

// until waits for do, or for ctx to end.
func until(ctx context.Context, do func() error) error {
	if ctx.Done() == nil {
		return do()
	}
	result := make(chan error, 1)
	if ctx.Err() == nil {
		go func() { result <- do() }()
	}
	select {
	case err := <-result:
		return err
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

func writeThrough(path string, write func(io.Writer) error) error {
	f, err := openThrough(path)
	if err != nil {
		return err
	}
	return errors.Join(buffered(f, write), f.Close())
}

// openThrough does not open a descriptor of ours by its name. That would begin at the start of a
// regular file, or at least leave the descriptor behind, and fails on a socket or another user's pipe.
func openThrough(path string) (*os.File, error) {
	switch number, found := descriptorOf(path); {
	case !found:
		return os.OpenFile(path, os.O_WRONLY, 0)
	case number < 0:
		return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	default:
		return duplicate(number, path)
	}
}

func buffered(f *os.File, write func(io.Writer) error) error {
	w := bufio.NewWriterSize(f, 64<<10)
	if err := write(w); err != nil {
		return err
	}
	return w.Flush()
}

// withoutPath drops the temporary file's name, which means nothing to a user.
func withoutPath(err error) error {
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		return pathErr.Err
	}
	var linkErr *os.LinkError
	if errors.As(err, &linkErr) {
		return linkErr.Err
	}
	return err
}
