package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
	"syscall"
	"testing"
)

func TestWritersOfOneNameSpareEachOthersFiles(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	var writers sync.WaitGroup
	for range 4 {
		writers.Add(1)
		go func() {
			defer writers.Done()
			for range 25 {
				if err := Write(path, writing("a", nil)); err != nil {
					t.Error(err)
				}
			}
		}()
	}
	writers.Wait()
	checkFolder(t, path, "a", 1)
}

func TestTheOwnerStays(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	if err := errors.Join(os.WriteFile(path, nil, 0o664), os.Chown(path, 65534, 65533)); err != nil {
		t.Skip(err)
	}
	var stat syscall.Stat_t
	if err := errors.Join(Write(path, writing("a", nil)), syscall.Stat(path, &stat)); err != nil || stat.Uid != 65534 || stat.Gid != 65533 {
		t.Errorf("the owner is %d:%d, and %v", stat.Uid, stat.Gid, err)
	}
}

func TestAFileWithANumberForANameIsNoDescriptor(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.Mkdir("fd", 0o777), os.Symlink("/dev/fd", "open")); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]bool{"1": false, "fd/1": false, "open/1": true, "fd/../open/2": true, "open/one": false} {
		if IsDescriptor(path) != want {
			t.Errorf("%s: want %v", path, want)
		}
	}
}
