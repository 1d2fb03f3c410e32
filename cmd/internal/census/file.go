package census

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
)

const (
	formatName = "bitmatch-census"
	// formatVersion must change with the keys, with what they count, and with
	// which matrices a shard or a chunk holds.
	formatVersion = 1
	maxFileSize   = 64 << 10
)

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// A record is the stored form of a Part: a shard file, or a checkpoint.
type record struct {
	header
	Part
	Checksum string `json:"checksum"`
}

// checksum covers the values and not their layout, so a file may be reformatted.
func checksum(p Part) string {
	values := fmt.Appendln(nil, p.N, p.Index, p.Of, p.Done, p.Test1, p.Test2, p.Test3, p.Test4, p.Test5,
		p.Missed, p.Perfect, p.WithoutMatching, p.MissedOfAll)
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE(values))
}

// Encode writes p as the file of a shard.
func (p Part) Encode(w io.Writer) error {
	return json.NewEncoder(w).Encode(record{header{formatName, formatVersion}, p, checksum(p)})
}

// readFile returns the part that a file holds. Its errors name the file.
func readFile(path string) (Part, error) {
	f, err := os.Open(path)
	if err != nil {
		return Part{}, err
	}
	defer f.Close()
	text, err := io.ReadAll(io.LimitReader(f, maxFileSize+1))
	if err != nil {
		return Part{}, err
	}
	p, err := decode(text)
	if err != nil {
		return Part{}, fmt.Errorf("%s: %w", path, err)
	}
	return p, nil
}

func decode(text []byte) (Part, error) {
	if len(text) > maxFileSize {
		return Part{}, errors.New("not a census file: it is far too large")
	}
	var h header
	switch err := json.Unmarshal(text, &h); {
	case err != nil:
		return Part{}, fmt.Errorf("damaged, or not a census file: %w", err)
	case h.Format != formatName:
		return Part{}, errors.New("not a census file, as written by census -o")
	case h.Version != formatVersion:
		return Part{}, fmt.Errorf("a census file of version %d; this program reads version %d", h.Version, formatVersion)
	}
	var r record
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&r); err != nil {
		return Part{}, fmt.Errorf("damaged: %w", err)
	}
	if r.Checksum != checksum(r.Part) {
		return Part{}, errors.New("damaged: its checksum does not fit its numbers")
	}
	if err := r.validate(); err != nil {
		return Part{}, fmt.Errorf("damaged: %w", err)
	}
	if r.Done > r.Chunks() {
		return Part{}, fmt.Errorf("damaged: %d chunks are done, of %d", r.Done, r.Chunks())
	}
	return r.Part, nil
}
