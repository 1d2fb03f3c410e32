package atomicfile

import (
	"crypto/rand"
	"crypto/sha256"
	"fmt"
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

// RemoveLeftovers removes the temporary files that killed writers of path have
// left, so nobody may be writing it. Those of the first release do not tell by
// their names whose they are: they go if claim says so.
func RemoveLeftovers(path string, claim func(temp string) bool) {
	dir, name := filepath.Split(FollowLinks(path))
	start := tempStart(name)
	entries, _ := os.ReadDir(dir + ".") // litter is no reason to fail
	for _, entry := range entries {
		rest, isTemp := strings.CutPrefix(entry.Name(), tempPrefix)
		if !isTemp || !entry.Type().IsRegular() {
			continue
		}
		if temp := dir + entry.Name(); strings.HasPrefix(entry.Name(), start) || !strings.Contains(rest, "-") && claim(temp) {
			os.Remove(temp)
		}
	}
}
