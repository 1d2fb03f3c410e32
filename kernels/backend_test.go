package kernels_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestLookup(t *testing.T) {
	for _, want := range kernels.Available() {
		if got, err := kernels.Lookup(want.Name); got != want || err != nil {
			t.Errorf("Lookup(%q) = %v, %v", want.Name, got, err)
		}
	}
	for name, want := range map[string]string{"sse9": "is unknown", "avx512": "VPOPCNTDQ", "neon": "arm64", "avx2": "AVX2"} {
		b, err := kernels.Lookup(name)
		if err == nil && b.Name == name {
			continue
		}
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "available here: generic") {
			t.Errorf("Lookup(%q) gives the error %v, want one with %q", name, err, want)
		}
	}
}

func TestFromEnv(t *testing.T) {
	all := kernels.Available()
	best := all[len(all)-1]
	for _, c := range []struct {
		value string
		want  *kernels.Backend
		fault bool
	}{{"", best, false}, {"generic", all[0], false}, {"nonsense", best, true}} {
		t.Setenv("BITMATCH_BACKEND", c.value)
		got, err := kernels.FromEnv()
		if got != c.want || (err != nil) != c.fault || c.fault && !strings.Contains(err.Error(), `BITMATCH_BACKEND: backend "nonsense"`) {
			t.Errorf("with %q: got %s and the error %v", c.value, got.Name, err)
		}
	}
}

// TestAVX2Registers refuses the registers that only AVX-512 has, which avo hands
// out without complaint when more than 16 vectors are alive.
func TestAVX2Registers(t *testing.T) {
	avx512 := regexp.MustCompile(`\b([XY](1[6-9]|[23]\d)|Z\d+|K[0-7])\b|Requires:.*AVX512`)
	files := 0
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, "avx2_gen_amd64.s") {
			return err
		}
		files++
		text, err := os.ReadFile(path)
		if found := avx512.Find(text); found != nil {
			t.Errorf("%s uses %s", path, found)
		}
		return err
	})
	if err != nil || files == 0 {
		t.Fatalf("read %d assembly files: %v", files, err)
	}
}
