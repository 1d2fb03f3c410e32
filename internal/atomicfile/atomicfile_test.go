package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// writing returns a function that writes more than a buffer holds, and then returns err.
func writing(text string, err error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, writeErr := io.WriteString(w, strings.Repeat(text, 1<<17))
		return errors.Join(writeErr, err)
	}
}

func checkFolder(t *testing.T, path, text string, files int) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != strings.Repeat(text, 1<<17) {
		t.Errorf("the file holds %.9q (%v), want %q repeated", got, err, text)
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != files {
		t.Errorf("the folder holds %v, want %d files", entries, files)
	}
}

func TestAFailureChangesNothing(t *testing.T) {
	path, failure := filepath.Join(t.TempDir(), "out"), errors.New("failure")
	if err := Write(path, writing("a", failure)); !errors.Is(err, failure) {
		t.Fatalf("got %v", err)
	}
	if _, err := os.Stat(path); err == nil {
		t.Fatal("a failed write made the file")
	}
	if err := Write(path, writing("b", nil)); err != nil {
		t.Fatal(err)
	}
	if err := Write(path, writing("c", failure)); !errors.Is(err, failure) {
		t.Fatalf("got %v", err)
	}
	checkFolder(t, path, "b", 1)
}

func TestLinksAndPermissionsStay(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "out"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Symlink(path, link)); err != nil {
		t.Skip(err)
	}
	if err := Write(link, writing("a", nil)); err != nil {
		t.Fatal(err)
	}
	checkFolder(t, path, "a", 2)
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("got %v and %v, want mode 0600", info, err)
	}
	if err := errors.Join(os.Chmod(path, 0o400), Write(path, writing("b", nil))); !errors.Is(err, os.ErrPermission) {
		t.Errorf("writing a read-only file gives %v", err)
	}
}

func TestErrorsNameTheFile(t *testing.T) {
	dir := t.TempDir()
	for _, path := range []string{dir, filepath.Join(dir, "no", "out")} {
		if err := Write(path, writing("a", nil)); err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") || strings.Contains(err.Error(), ".tmp") {
			t.Errorf("got %v", err)
		}
	}
}

func TestALinkToNoFileYetIsFollowed(t *testing.T) {
	dir := t.TempDir()
	link := filepath.Join(dir, "link")
	if err := os.Symlink("out", link); err != nil {
		t.Skip(err)
	}
	if err := Write(link, writing("a", nil)); err != nil {
		t.Fatal(err)
	}
	checkFolder(t, filepath.Join(dir, "out"), "a", 2)
}

func TestAnEmptyNameIsRefused(t *testing.T) {
	if err := Write("", writing("a", nil)); err == nil || !strings.Contains(err.Error(), "name is empty") {
		t.Errorf("got %v", err)
	}
}

func TestCreateKeepsAFileThatComesMeanwhile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	err := Create(path, func(w io.Writer) error {
		return errors.Join(Create(path, writing("a", nil)), writing("b", nil)(w))
	})
	if !errors.Is(err, os.ErrExist) {
		t.Errorf("got %v", err)
	}
	checkFolder(t, path, "a", 1)
}

func TestOnlyAFilesOwnLeftoversGo(t *testing.T) {
	t.Chdir(t.TempDir())
	stays := map[string]bool{
		tempFor("out"): false, ".tmp-CLAIMED": false,
		tempFor("other"): true, tempFor("other") + "CLAIMED": true, ".tmp-FOREIGN": true, "CLAIMED": true, "out": true,
	}
	for name := range stays {
		if err := os.WriteFile(name, nil, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	RemoveLeftovers("out", func(temp string) bool { return strings.HasSuffix(temp, "CLAIMED") })
	for name, want := range stays {
		if _, err := os.Stat(name); (err == nil) != want {
			t.Errorf("%s should stay: %v; got %v", name, want, err)
		}
	}
}
