// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write makes what write writes the content of the file at path. If anything
// fails, the file is as it was. The writer is buffered.
//
// An existing file keeps its permissions, and a symbolic link is followed. A
// device or a pipe cannot be replaced, so it is written to directly.
func Write(path string, write func(io.Writer) error) error {
	if path == "" {
		return errors.New("cannot write a file whose name is empty")
	}
	var err error
	if old, statErr := os.Stat(path); statErr == nil && !old.Mode().IsRegular() {
		err = writeThrough(path, write)
	} else {
		err = replace(followLinks(path), old, write)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
	}
	return nil
}

// replace writes a file beside path and renames it. old is nil for a new file.
func replace(path string, old fs.FileInfo, write func(io.Writer) error) (err error) {
	perm := fs.FileMode(0o666)
	if old != nil {
		if perm = old.Mode().Perm(); perm&0o222 == 0 {
			return fs.ErrPermission // a rename would not ask
		}
	}
	dir, _ := filepath.Split(path)
	temp := dir + ".tmp-" + rand.Text()
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			f.Close()
			os.Remove(temp)
		}
	}()
	if old != nil {
		f.Chmod(perm) // undoes the umask, where the file system has permissions
	}
	if err := buffered(f, write); err != nil {
		return err
	}
	if err := errors.Join(f.Sync(), f.Close()); err != nil {
		return err
	}
	return os.Rename(temp, path)
}

func writeThrough(path string, write func(io.Writer) error) error {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(buffered(f, write), f.Close())
}

func buffered(f *os.File, write func(io.Writer) error) error {
	w := bufio.NewWriterSize(f, 64<<10)
	if err := write(w); err != nil {
		return err
	}
	return w.Flush()
}

// followLinks returns where path leads, even if there is no file there yet.
func followLinks(path string) string {
	const maxLinks = 40
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target // Join would resolve ".." without regard to links
		}
		path = target
	}
	return path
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
