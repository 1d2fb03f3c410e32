package halt

import (
	"io"
	"io/fs"
	"os"
	"syscall"
	"testing"
)

func TestAClosedPipeIsKnown(t *testing.T) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	r.Close()
	if _, err := w.WriteString("1\n"); !IsClosedPipe(err) {
		t.Errorf("%v is not taken for a closed pipe", err)
	}
	if IsClosedPipe(nil) || IsClosedPipe(io.ErrShortWrite) || IsClosedPipe(syscall.ENOSPC) {
		t.Error("another error is taken for a closed pipe")
	}
}

func TestWindowsHasCodesOfItsOwn(t *testing.T) {
	for _, code := range []syscall.Errno{109, 232, 233} {
		err := &fs.PathError{Op: "write", Path: "/dev/stdout", Err: code}
		if !isClosedPipe("windows", err) || isClosedPipe("linux", err) {
			t.Errorf("code %d means a closed pipe on Windows, and only there", code)
		}
	}
}
