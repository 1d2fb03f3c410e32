package census

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func filesIn(dir string) (names []string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

// Release d9b350e wrote the files in testdata: shard 0/2 of 6x6, and the
// checkpoint of shard 1/2, at which it was killed. Never write them anew.
func TestFilesOfVersion1ResumeAndMerge(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	store, shard := Store{Path: filepath.Join(dir, "v1-killed.json"), Every: time.Hour}, Shard{6, 1, 2}
	p, err := store.Load(shard)
	if err != nil || p.Done == 0 || p.Finished() {
		t.Fatalf("loaded %d chunks, error %v", p.Done, err)
	}
	// That release left temporary files like these, of which the second is another run's.
	if err := errors.Join(save(filepath.Join(dir, ".tmp-OURS"), p), save(filepath.Join(dir, ".tmp-THEIRS"), Part{Shard: Shard{6, 0, 2}})); err != nil {
		t.Fatal(err)
	}
	abandoned, justMade := filepath.Join(dir, ".tmp-ABANDONED"), filepath.Join(dir, ".tmp-JUSTMADE")
	if err := errors.Join(os.WriteFile(abandoned, nil, 0o666), os.WriteFile(justMade, nil, 0o666),
		os.Chtimes(abandoned, time.Time{}, time.Now().Add(-time.Hour))); err != nil {
		t.Fatal(err)
	}
	store.Tidy(shard)
	if _, err := store.Run(t.Context(), p, quietly); err != nil {
		t.Fatal(err)
	}
	if n, got, err := Merge([]string{filepath.Join(dir, "v1-shard.json"), store.Path}); n != 6 || got != known[6] || err != nil {
		t.Errorf("merged: %d, %+v, %v", n, got, err)
	}
	if got := filesIn(dir); !slices.Equal(got, []string{".tmp-JUSTMADE", ".tmp-THEIRS", "v1-killed.json", "v1-shard.json"}) {
		t.Errorf("the folder holds %q", got)
	}
}

func TestAFileThatAppearsDuringARunStays(t *testing.T) {
	shard := Shard{4, 1, 2}
	var otherShard strings.Builder
	mustRun(t, Shard{4, 0, 2}).Encode(&otherShard)
	for _, text := range []string{"", "precious", otherShard.String()} {
		for _, c := range []struct {
			suffix string
			every  time.Duration
			fails  bool
		}{{"", 0, true}, {"", time.Hour, true}, {".checkpoint", 0, true}, {".checkpoint", time.Hour, false}} {
			store := Store{Path: filepath.Join(t.TempDir(), "shard.json"), Every: c.every}
			intruder := store.Path + c.suffix
			_, err := store.Run(t.Context(), Part{Shard: shard}, func(p Part) error {
				if p.Done > 1 {
					return nil
				}
				return os.WriteFile(intruder, []byte(text), 0o666)
			})
			if left, _ := os.ReadFile(intruder); (err != nil) != c.fails || string(left) != text {
				t.Errorf("%.20q, %+v: error %v, and the file holds %q", text, c, err, left)
			}
			if kept, err := readFile(store.Checkpoint()); c.suffix == "" && kept != mustRun(t, shard) {
				t.Errorf("%.20q, %+v: the work is lost: %d chunks are kept, error %v", text, c, kept.Done, err)
			}
		}
	}
}

func TestOneRunHasTheLockAtATime(t *testing.T) {
	dir := t.TempDir()
	store := Store{Path: filepath.Join(dir, "shard.json")}
	var holders, turns atomic.Int32
	var runs sync.WaitGroup
	for range 4 {
		runs.Add(1)
		go func() {
			defer runs.Done()
			for range 100 {
				unlock, err := store.Lock(t.Context())
				if err != nil {
					continue // starved by the others
				}
				if turns.Add(1); holders.Add(1) > 1 {
					t.Error("two runs hold the lock")
				}
				time.Sleep(10 * time.Microsecond)
				holders.Add(-1)
				unlock()
			}
		}()
	}
	runs.Wait()
	if left := filesIn(dir); len(left) > 0 || turns.Load() < 100 {
		t.Errorf("%d turns, and the folder holds %q", turns.Load(), left)
	}
}
