//go:build !unix || aix

package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"runtime"
)

func duplicate(int, string) (*os.File, error) { return nil, errors.ErrUnsupported }

func mayWrite(path string) error {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return f.Close()
}

func keepOwner(*os.File, fs.FileInfo) {}

func markAlive(*os.File) (release func(), ok bool) { return func() {}, true }

func removeIfDead(temp string) {
	if runtime.GOOS == "windows" { // which removes no file that its writer has open
		os.Remove(temp)
	}
}
