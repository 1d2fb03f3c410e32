package atomicfile

import (
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
)

// hops yields path, and each name that its symbolic links lead to in turn.
func hops(path string) iter.Seq[string] {
	return func(yield func(string) bool) {
		const maxLinks = 40
		for links := 0; yield(path) && links < maxLinks; links++ {
			target, err := os.Readlink(path)
			if err != nil {
				return
			}
			if !filepath.IsAbs(target) {
				dir, _ := filepath.Split(path)
				target = dir + target // Join would resolve ".." without regard to links
			}
			path = target
		}
	}
}

// FollowLinks returns where path leads, even if there is no file there yet.
func FollowLinks(path string) string {
	for path = range hops(path) {
	}
	return path
}

// descriptorFolder matches the folders that list open descriptors, with the process if they name one.
var descriptorFolder = regexp.MustCompile(`^/dev/fd$|^/proc/(\d+)(?:/task/\d+)?/fd$`)

// descriptorOf reports whether path leads to an open descriptor, as /dev/stdout and
// /dev/fd/3 do. Its number is -1 if it is another process's.
func descriptorOf(path string) (number int, found bool) {
	for hop := range hops(path) {
		dir, name := filepath.Split(hop)
		number, err := strconv.ParseUint(name, 10, 31)
		if err != nil {
			continue
		}
		if !filepath.IsAbs(dir) {
			here, _ := os.Getwd()
			dir = here + "/" + dir
		}
		dir, _ = filepath.EvalSymlinks(dir)
		if match := descriptorFolder.FindStringSubmatch(dir); match != nil {
			if self, _ := os.Readlink("/proc/self"); match[1] != "" && match[1] != self {
				return -1, true
			}
			return int(number), true
		}
	}
	return 0, false
}

// IsDescriptor reports whether path is a name for an open descriptor, which [Write] writes through.
func IsDescriptor(path string) bool {
	_, found := descriptorOf(path)
	return found
}
