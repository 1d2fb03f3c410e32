package atomicfile

import (
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const tempPrefix = ".tmp-"

// tempStart returns how the names of the temporary files for a file begin. A
// hash fits however long that file's name is.
func tempStart(name string) string {
	hash := sha256.Sum256([]byte(name))
	return fmt.Sprintf("%s%x-", tempPrefix, hash[:8])
}

func tempFor(path string) string {
	dir, name := filepath.Split(path)
	return dir + tempStart(name) + rand.Text()
}

// createTemp makes a temporary file for path, which no other writer removes until release.
func createTemp(path string, perm fs.FileMode) (f *os.File, release func(), err error) {
	for {
		if f, err = os.OpenFile(tempFor(path), os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm); err != nil {
			return nil, nil, err
		}
		release, ok := markAlive(f)
		if ok {
			return f, release, nil
		}
		release() // another writer took it for a leftover, in the moment before it was marked
		f.Close()
	}
}

// RemoveLeftovers removes the temporary files of path whose writers are dead. Those of the
// first release do not tell by their names whose they are: they go if claim is there and says so.
func RemoveLeftovers(path string, claim func(temp string) bool) {
	dir, name := filepath.Split(FollowLinks(path))
	folder, err := os.Open(dir + ".")
	if err != nil {
		return // litter is no reason to fail
	}
	defer folder.Close()
	start := tempStart(name)
	entries, _ := folder.ReadDir(-1)
	for _, entry := range entries {
		rest, isTemp := strings.CutPrefix(entry.Name(), tempPrefix)
		switch {
		case !isTemp || !entry.Type().IsRegular():
		case strings.HasPrefix(entry.Name(), start):
			removeIfDead(dir + entry.Name())
		case claim != nil && !strings.Contains(rest, "-") && claim(dir+entry.Name()):
			os.Remove(dir + entry.Name())
		}
	}
}
