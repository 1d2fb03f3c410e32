package census

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestEveryCheckpointResumesToTheSameCounts(t *testing.T) {
	shard := Shard{4, 1, 2}
	store := Store{Path: filepath.Join(t.TempDir(), "shard.json")}
	var onDisk []Part // what a kill at each step would leave
	want, err := store.Run(t.Context(), Part{Shard: shard}, func(Part) error {
		if _, err := os.Stat(store.Path); err == nil {
			t.Error("the shard's file is there too early")
		}
		p, err := store.Load(shard)
		onDisk = append(onDisk, p)
		return err
	})
	if err != nil || len(onDisk) == 0 {
		t.Fatal(err, onDisk)
	}
	for _, p := range onDisk {
		if got, err := Run(t.Context(), p, quietly); got != want || err != nil {
			t.Errorf("from %+v: got %+v, %v", p, got, err)
		}
	}
	if got, err := store.Load(shard); got != want || err != nil {
		t.Errorf("stored: %+v, %v", got, err)
	}
	if _, err := os.Stat(store.Checkpoint()); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the checkpoint stays: %v", err)
	}
}

func TestAStoppedRunGoesOn(t *testing.T) {
	shard := Shard{6, 3, 40}
	store := Store{Path: filepath.Join(t.TempDir(), "shard.json"), Every: 1 << 60}
	ctx, cancel := context.WithCancel(t.Context())
	stopped, err := store.Run(ctx, Part{Shard: shard}, func(Part) error { cancel(); return nil })
	if !errors.Is(err, context.Canceled) || stopped.Done != 1 {
		t.Fatalf("cancelled after one chunk, it stopped at %+v: %v", stopped, err)
	}
	loaded, err := store.Load(shard)
	if loaded != stopped || err != nil {
		t.Fatalf("loaded %+v, %v; want %+v", loaded, err, stopped)
	}
	if got, err := store.Run(t.Context(), loaded, quietly); got != mustRun(t, shard) || err != nil {
		t.Errorf("got %+v, %v", got, err)
	}
}

// version1 is shard 1/2 of 4x4, as every later release must read it.
const version1 = `{"format":"bitmatch-census","version":1,"n":4,"shard":1,"shards":2,"chunks_done":8,"test1":358,"test2":69,"test3":74,"test4":0,"test5":0,"missed":0,"perfect":1215,"without_matching":6125,"missed_of_all":0,"checksum":"b22c83f1"}`

func TestTheFormatStaysAsItIs(t *testing.T) {
	path := filepath.Join(t.TempDir(), "shard.json")
	if err := save(path, mustRun(t, Shard{4, 1, 2})); err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile(path); string(got) != version1+"\n" {
		t.Errorf("the file needs a new version: %s, %v", got, err)
	}
}

func TestEveryNumberIsChecked(t *testing.T) {
	numbers := regexp.MustCompile(`":\d+`).FindAllStringIndex(version1, -1)
	if want := reflect.TypeFor[Counts]().NumField() + 5; len(numbers) != want {
		t.Fatalf("%d numbers, want %d", len(numbers), want)
	}
	for _, at := range numbers {
		text := []byte(version1)
		text[at[1]-1] ^= 1
		if _, err := decode(text); err == nil {
			t.Errorf("accepted %s", text)
		}
	}
	for end := range len(version1) {
		if _, err := decode([]byte(version1[:end])); err == nil {
			t.Errorf("accepted %s", version1[:end])
		}
	}
}

func TestMerge(t *testing.T) {
	t.Chdir(t.TempDir())
	wrong := mustRun(t, Shard{4, 2, 3})
	wrong.WithoutMatching++
	files := map[string]Part{
		"small": mustRun(t, Shard{3, 2, 3}), "halves": mustRun(t, Shard{4, 1, 2}),
		"begun": {Shard: Shard{4, 2, 3}}, "wrong": wrong, "absurd": {Shard: Shard{4, 3, 3}},
		"overdone": {Shard: Shard{4, 2, 3}, Done: 99}, "many": mustRun(t, Shard{4, 99, 100}),
	}
	for i := range 3 {
		files[fmt.Sprint(i)] = mustRun(t, Shard{4, i, 3})
	}
	for name, p := range files {
		if err := save(name, p); err != nil {
			t.Fatal(err)
		}
	}
	if n, got, err := Merge([]string{"2", "0", "1"}); n != 4 || got != known[4] || err != nil {
		t.Errorf("got %d, %+v, %v", n, got, err)
	}
	for names, want := range map[string]string{
		"1":            "shard 0/3, 2/3",
		"many":         "19/100, and 79 more",
		"0 1 2 1":      "1: repeats shard 1/3",
		"small 0 1 2":  "small: foreign",
		"0 1 2 halves": "halves: foreign",
		"0 1 begun":    "begun: a checkpoint",
		"0 1 absurd":   "absurd: damaged",
		"0 1 overdone": "overdone: damaged",
		"0 1 wrong":    "the census is wrong",
		"0 1 2 absent": "absent",
		"absent":       "no shard",
	} {
		if _, _, err := Merge(strings.Fields(names)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("merging %s: got %v, want %q", names, err, want)
		}
	}
}
