package docs

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"testing"
)

// So whatever a command can do, a user's program can do too.
func TestNoCommandImportsAMatcherOrAPrivateKernel(t *testing.T) {
	private, imports := regexp.MustCompile(`/bitmatch/internal/(match|simd)["/]`), 0
	err := filepath.WalkDir(filepath.Join(root, "cmd"), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, imported := range file.Imports {
			if imports++; private.MatchString(imported.Path.Value) {
				t.Errorf("%s imports %s", path, imported.Path.Value)
			}
		}
		return nil
	})
	if err != nil || imports == 0 {
		t.Errorf("%d imports were read, and %v", imports, err)
	}
}
