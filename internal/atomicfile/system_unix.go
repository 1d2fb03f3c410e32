//go:build unix && !aix

package atomicfile

import (
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// duplicate opens a descriptor of this process again. The two share their place in the file.
func duplicate(descriptor int, name string) (*os.File, error) {
	copied, err := unix.FcntlInt(uintptr(descriptor), unix.F_DUPFD_CLOEXEC, 3)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(copied), name), nil
}

// mayWrite asks whether this user may write to the file itself, which a rename would not.
func mayWrite(path string) error { return unix.Access(path, unix.W_OK) }

// keepOwner gives f the group and the owner of the file that it replaces, as far as this user may.
func keepOwner(f *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		f.Chown(-1, int(stat.Gid))
		f.Chown(int(stat.Uid), -1)
	}
}

// markAlive locks a temporary file until release, even past its Close. The system
// drops the lock of a process that dies. It returns false if a cleaner came first.
func markAlive(f *os.File) (release func(), ok bool) {
	held, err := duplicate(int(f.Fd()), f.Name())
	if err != nil {
		return func() {}, true
	}
	ok = unix.Flock(int(held.Fd()), unix.LOCK_EX|unix.LOCK_NB) != unix.EWOULDBLOCK
	_, err = os.Lstat(f.Name())
	return func() { held.Close() }, ok && !os.IsNotExist(err)
}

// removeIfDead removes a temporary file that nobody has locked. Where there are no locks, it stays.
func removeIfDead(temp string) {
	f, err := os.OpenFile(temp, os.O_RDONLY|unix.O_NOFOLLOW|unix.O_NONBLOCK, 0)
	if err != nil {
		return
	}
	defer f.Close()
	if unix.Flock(int(f.Fd()), unix.LOCK_SH|unix.LOCK_NB) == nil {
		os.Remove(temp)
	}
}
