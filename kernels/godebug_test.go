//go:build !purego

package kernels_test

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/kernels"
)

func names() (all []string) {
	for _, b := range kernels.Available() {
		all = append(all, b.Name)
	}
	return all
}

func TestGODEBUGTurnsBackendsOff(t *testing.T) {
	const child = "BITMATCH_TEST_LIST_BACKENDS"
	if os.Getenv(child) != "" {
		fmt.Println("backends:", names(), "default:", kernels.Default().Name)
		return
	}
	if testing.Short() || runtime.GOARCH != "amd64" {
		t.Skip("skipped: it starts the test again, on amd64, which an emulator cannot")
	}
	for setting, gone := range map[string][]string{
		"cpu.all=off":     {"avx2", "avx512"},
		"cpu.avx2=off":    {"avx2", "avx512"},
		"cpu.bmi2=off":    {"avx2", "avx512"},
		"cpu.avx512f=off": {"avx512"},
	} {
		cmd := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		cmd.Env = append(os.Environ(), child+"=1", "BITMATCH_BACKEND=", "GODEBUG="+setting)
		out, err := cmd.CombinedOutput()
		left := slices.DeleteFunc(names(), func(name string) bool { return slices.Contains(gone, name) })
		if want := fmt.Sprintln("backends:", left, "default:", left[len(left)-1]); err != nil || !strings.Contains(string(out), want) {
			t.Errorf("with %s: got %q and %v, want %q", setting, out, err, want)
		}
	}
}
