package docs

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	link        = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

// anchors returns the names that GitHub gives to the page's headings.
func (p page) anchors() (names []string) {
	for _, found := range heading.FindAllStringSubmatch(p.prose, -1) {
		names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-"))
	}
	return names
}

// A target is where a link within the repository leads.
type target struct{ path, anchor string }

func (p page) targets() (all []target) {
	for _, found := range link.FindAllStringSubmatch(p.prose, -1) {
		switch path, anchor, _ := strings.Cut(found[1], "#"); {
		case path == "":
			all = append(all, target{p.path, anchor})
		case !strings.Contains(path, "://"):
			all = append(all, target{filepath.Join(filepath.Dir(p.path), path), anchor})
		}
	}
	return all
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages, anchors := readPages(t), map[string][]string{}
	for _, p := range pages {
		anchors[p.path] = p.anchors()
	}
	for _, p := range pages {
		for _, to := range p.targets() {
			if _, err := os.Stat(to.path); err != nil {
				t.Errorf("%s: %v", p.path, err)
			} else if to.anchor != "" && !slices.Contains(anchors[to.path], to.anchor) {
				t.Errorf("%s: %s has no heading #%s", p.path, to.path, to.anchor)
			}
		}
	}
}

func TestTheREADMEListsEveryPage(t *testing.T) {
	readme := parsePage(t, filepath.Join(root, "README.md"))
	for _, p := range readPages(t) {
		if p.path != readme.path && !slices.Contains(readme.targets(), target{path: p.path}) {
			t.Errorf("the README has no link to %s", p.path)
		}
	}
}
