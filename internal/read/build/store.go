package build

import (
	"encoding/binary"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A store holds labels side by side in pages, each after its vertex and its length. A search that
// comes here from the index misses the cache once, and would twice by way of a slice of strings.
type store struct {
	pages []string
	last  strings.Builder // the last page, whose bytes never change once they are written
}

const (
	pageSize = 64 << 10
	headSize = 4 + 2
)

// put returns the place of a copy of name, and that copy. The limits on labels keep a place below 2^31.
func (s *store) put(vertex int, name string) (place int, kept string) {
	if s.last.Len()+headSize+len(name) > min(s.last.Cap(), pageSize) {
		size := min(2*s.last.Cap()+headSize+text.MaxLabel, pageSize)
		s.last.Reset()
		s.last.Grow(size)
		s.pages = append(s.pages, "")
	}
	var head [8]byte
	binary.LittleEndian.PutUint64(head[:], uint64(len(name))<<32|uint64(vertex))
	page, start := len(s.pages)-1, s.last.Len()
	s.last.Write(head[:headSize])
	s.last.WriteString(name)
	s.pages[page] = s.last.String()
	return page*pageSize + start, s.pages[page][start+headSize:]
}

func (s *store) get(place int) (vertex int, name string) {
	rest := s.pages[uint(place)/pageSize][uint(place)%pageSize:]
	head := []byte(rest[:headSize])
	return int(binary.LittleEndian.Uint32(head)), rest[headSize:][:binary.LittleEndian.Uint16(head[4:])]
}
