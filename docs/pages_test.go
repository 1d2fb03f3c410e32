package docs

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/matrixio"
)

const root = ".."

// A page is a Markdown file, split into its fenced blocks and the rest.
type page struct {
	path   string
	prose  string
	blocks []block
}

type block struct {
	place    string // file:line
	language string
	above    string // the line before the fence
	text     string
}

// readPages returns the pages of the whole repository. Since it lists every
// folder, go test does not reuse a result once any source file has changed.
func readPages(t *testing.T) (pages []page) {
	t.Helper()
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", "testdata", "vendor"}, entry.Name()):
			return filepath.SkipDir
		case filepath.Ext(path) == ".md":
			pages = append(pages, parsePage(t, path))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func parsePage(t *testing.T, path string) page {
	t.Helper()
	p := page{path: path}
	var open *block
	above := ""
	for k, line := range strings.Split(readText(t, path), "\n") {
		place := fmt.Sprintf("%s:%d", filepath.Base(path), k+1)
		language, isFence := strings.CutPrefix(strings.TrimSpace(line), "```")
		switch {
		case isFence && open == nil:
			open = &block{place: place, language: language, above: above}
		case isFence:
			p.blocks, open = append(p.blocks, *open), nil
		case open != nil:
			open.text += line + "\n"
		case above == "" && strings.HasPrefix(line, "    "):
			t.Fatalf("%s: an indented block escapes the tests; fence it", place)
		default:
			p.prose += line + "\n"
		}
		above = line
	}
	if open != nil {
		t.Fatalf("%s: the block has no end", open.place)
	}
	return p
}

// blocksIn returns the blocks of all pages that are in that language.
func blocksIn(t *testing.T, language string) (blocks []block) {
	t.Helper()
	for _, p := range readPages(t) {
		for _, b := range p.blocks {
			if b.language == language {
				blocks = append(blocks, b)
			}
		}
	}
	return blocks
}

func TestEveryBlockIsRunOrSaysWhyNot(t *testing.T) {
	excuse := regexp.MustCompile(`^<!-- not run: .+ -->$`)
	for _, p := range readPages(t) {
		for _, b := range p.blocks {
			if !slices.Contains([]string{"console", "go", "csv"}, b.language) && !excuse.MatchString(b.above) {
				t.Errorf("%s: make it console, go or csv, or put <!-- not run: REASON --> on the line above", b.place)
			}
		}
	}
}

func TestGoBlocksAreTheRecipes(t *testing.T) {
	example := regexp.MustCompile(`(?ms)^func (Example\w*)\(\) \{\n(.*?)^\}`)
	indent := regexp.MustCompile(`(?m)^\t`)
	blocks := blocksIn(t, "go")
	for _, found := range example.FindAllStringSubmatch(readText(t, "recipes_test.go"), -1) {
		name, body := found[1], indent.ReplaceAllString(found[2], "")
		if !strings.Contains(body, "// Output:") {
			t.Errorf("%s has no output, so it is not run", name)
		}
		before := len(blocks)
		if blocks = slices.DeleteFunc(blocks, func(b block) bool { return b.text == body }); len(blocks) == before {
			t.Errorf("%s is on no page", name)
		}
	}
	for _, b := range blocks {
		t.Errorf("%s: no Example in recipes_test.go has this block as its body", b.place)
	}
}

func TestCSVBlocksAreRead(t *testing.T) {
	for _, b := range blocksIn(t, "csv") {
		options := matrixio.Options{Name: b.place, Note: func(note *matrixio.Error) { t.Error(note) }}
		if _, err := matrixio.Read(strings.NewReader(b.text), options); err != nil {
			t.Error(err)
		}
	}
}
