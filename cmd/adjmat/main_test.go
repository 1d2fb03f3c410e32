package main

import (
	"context"
	"encoding/json"
	"io"
	"regexp"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

func runLine(ctx context.Context, line string) (code int, stdout, stderr string) {
	var out, messages strings.Builder
	code = run(ctx, strings.Fields(line), &out, &messages)
	return code, out.String(), messages.String()
}

var times = regexp.MustCompile(`(took|=) [0-9.]+ (seconds|matrices/second)`)

// output runs a command line that must succeed, and blanks its times.
func output(t *testing.T, line string) string {
	t.Helper()
	code, stdout, stderr := runLine(t.Context(), line)
	if code != 0 || stderr != "" {
		t.Fatalf("adjmat %s: exit code %d, %s", line, code, stderr)
	}
	return times.ReplaceAllString(stdout, "$1 T $2")
}

func TestStatisticsAreLaidOutAsInThePaper(t *testing.T) {
	const want = `#Dim:
{
4
}
#Flags:
# Ver
# Xcl
# Ign
# Fil
# Prv
# Dnt
# Sta
# Ctf      {40}
# Tst      {1,0,2,3,4,5}

#####4x4

#Testing 65536 4x4 matrices took T seconds.
#Rate of testing = T matrices/second.
##*STAT**4x4
#Total matrices:      65536
#Total passed:        1998
#Total bad failures:  0
#Percent passed:      3.04871%
#Total filtered:      63538
#   Not sorted:                             61660
#   Rows without a 1:                       0
#   Columns without a 1:                    1129
#   Not big enough:                         520
#   Not enough pairwise unique 1s:          229
#   Sparse rows don't cover enough columns: 0
#   (Sparse = 40% of row capacity)
#   Duplicate rows/cols with not enough 1s: 0
#Percent filtered:    96.9513%
#Total unfiltered:    0
#Percent unfiltered:  0%
#Unfiltered:Passed = 0:1998 = 0%
#Total matchings:     1998
#Greedy matchings:    1488
#Greedy:Total =      1488:1998 = 74.4745%
#*****
`
	if got := output(t, "4 -v -x -i -f -p -d -s -c40 -t"); got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestMatchingExampleOfThePaper(t *testing.T) {
	want := strings.ReplaceAll("#Dim:|{|7|}|#Flags:|# Ver|# Xcl|# Mch|# All|# Enm|{|481927363215310|}||#====7x7||"+
		"1101101|1001001|1110111|0101010|0101010|1111111|1001110|#%MATCHING%|"+
		"# 1000000|# 0001000|# 0000001|# 0000010|# 0100000|# 0010000|# 0000100|#####|"+
		"#Testing 1 7x7 matrices took T seconds.|#Rate of testing = T matrices/second.|", "|", "\n")
	if got := output(t, "7 -v -m -a -e481927363215310"); got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestListings(t *testing.T) {
	const missed = "106766328409199" // passes every test, and has no perfect matching
	for line, want := range map[string]string{
		"1":                       "|0||1|",
		"2 -L -i":                 "0|1|0000|0001|0010|0011|0101|0110|0111|1010|1011|1111|",
		"2 -x -L -f -i":           "0110|0111|1011|1111|",
		"1-2 -e9,0-1 -L -n -?":    "#--0|0|#--1|1|#--9|1001|#--0|0000|#--1|0001|",
		"2,3 -e9 -L":              "1001|000001001|",
		"2 -e9 -f -m":             "|01|10|#%MATCHING%|# 01|# 10|#####|", // sorted by test 0
		"2 -e9 -f -t1 -m -L":      "1001|#%MATCHING%|# 1001|#####|",
		"2 -e8,9 -m -L":           "1001|#%MATCHING%|# 1001|#####|",
		"2 -e8 -m -a -L":          "1000|",
		"2 -e8 -u -p -L":          "1000|", // no effect without -f
		"2 -e8,12,6 -f -a -L":     "#1000|#(Filtered by test 1: Columns without a 1)|#0011|#(Filtered by test 2: Not big enough)|0110|",
		"2 -e8 -f -a":             "|#10|#00|#(Filtered by test 1: Columns without a 1)|",
		"2 -x -f -a -m -u -L -d":  "",
		"2 -e8,12,6 -f -t1 -a -u": "|#11|#00|#(Not filtered)|",
		"7 -f -e" + missed:        "",
		"7 -f -u -n -e" + missed:  "|#--" + missed + "|#0011000|#0100011|#0100111|#1001000|#1010000|#1011000|#1101111|#(Not filtered)|",
		"1 -r2,100 -n -L":         "#--1|1|#--2|1|",
		"3 -e7 --half-normal -L":  "000000111|",
	} {
		if got := strings.ReplaceAll(output(t, line), "\n", "|"); got != want {
			t.Errorf("adjmat %s:\n got %s\nwant %s", line, got, want)
		}
	}
}

func TestHeaderShowsDefaults(t *testing.T) {
	for line, want := range map[string]string{
		"9 -x -v -d -r":                      "# Rnd      {100,0,0}\n",
		"9 -x -v -d -r5,50,33333":            "# Rnd      {5,50,33333}\n",
		"8 -x -v -d --half-normal=5,3":       "# Hlf      {5,3}\n",
		"2,4-5 -v -d -e5,9-12 -e1 -t1602":    "{\n2,4-5\n}\n#Flags:\n# Ver\n# Xcl\n# Dnt\n# Enm\n{\n5,9-12,1\n}\n# Tst      {1,6,0,2}\n",
		"3 -x -v -d -f -t3 --no-shortcut -n": "# Num\n# Nsc\n",
	} {
		if got := output(t, line); !strings.Contains(got, want) {
			t.Errorf("adjmat %s lacks %q:\n%s", line, want, got)
		}
	}
}

func TestJSON(t *testing.T) {
	const want = `{"version":1,"dimension":2,"partial":false,"total":16,"passed":6,"bad_failures":0,"filtered":10,"unsorted":6,` +
		`"rejected_by":{"1":0,"2":0,"3":0,"4":0,"5":0,"6":4},"unfiltered":2,"matchings":4,"greedy":4,` +
		`"filtered_with_no_match":0.6666666666666667,"caught":0.6666666666666667}` + "\n"
	if got := output(t, "2 -x -f -i -t6 -a --json"); got != want {
		t.Errorf("got %s", got)
	}
	var timed jsonStats
	if err := json.Unmarshal([]byte(output(t, "2 -x -v --json")), &timed); err != nil || timed.Seconds == nil || timed.Matchings != 7 {
		t.Errorf("with -v: %+v, %v", timed, err)
	}
}

func TestHelp(t *testing.T) {
	for _, line := range []string{"-?", "-? -z", "-h", "3 --help"} {
		if got := output(t, line); got != usage {
			t.Errorf("adjmat %s prints %q", line, got)
		}
	}
	for _, toggle := range new(options).toggles() {
		if !strings.Contains(usage, "\n  "+toggle.flag) {
			t.Errorf("the help lacks %s", toggle.flag)
		}
	}
}

// failing is an output that takes nothing.
type failing struct{ err error }

func (f failing) Write([]byte) (int, error) { return 0, f.err }

func TestLostOutputIsNoSuccess(t *testing.T) {
	for _, line := range []string{"-h", "-?", "2", "2 -d -s", "2 -d -v", "2 --json"} {
		var stderr strings.Builder
		if code := run(t.Context(), strings.Fields(line), failing{syscall.EPIPE}, &stderr); code != 141 || stderr.Len() > 0 {
			t.Errorf("adjmat %s to a closed pipe: exit code %d, message %q", line, code, &stderr)
		}
		if code := run(t.Context(), strings.Fields(line), failing{syscall.ENOSPC}, &stderr); code != 2 || !strings.Contains(stderr.String(), "no space") {
			t.Errorf("adjmat %s to a full disk: exit code %d, message %q", line, code, &stderr)
		}
	}
}

func TestControlCharactersAreSpelledOut(t *testing.T) {
	for _, start := range []string{"", "-", "--", "-c", "-t", "-r", "-e", "-e1-", "--half-normal="} {
		for _, args := range [][]string{{start + "\x1b[2J\r\n\u202e\x9b"}, {"3", start + "\x1b[2J\r\n\u202e\x9b"}} {
			var stderr strings.Builder
			code := run(t.Context(), args, io.Discard, &stderr)
			message, _, _ := strings.Cut(stderr.String(), "\nusage")
			if code != 2 || message != label.Safe(message) || !strings.Contains(message, `\x1b[2J\r\n\u202e\x9b`) {
				t.Errorf("adjmat %q: exit code %d, message %q", args, code, &stderr)
			}
		}
	}
}

func TestBadArgumentsAreNamed(t *testing.T) {
	for line, want := range map[string]string{
		"":                         "dimensions are missing",
		"-f":                       "dimensions are missing",
		"0":                        "0: a dimension is at least 1",
		"x":                        `x: bad dimensions: "x"`,
		"4-2":                      "4-2 runs backwards",
		"2,":                       "2,: bad dimensions",
		"65537 -r":                 "65537: a dimension is at most",
		"4294967297 -r":            "4294967297: a dimension is at most",
		"9":                        "dimension 9: matrices can be enumerated only up to 8x8; -r",
		"3 -z":                     "-z: no such flag",
		"3 -":                      "-: no such flag",
		"3 -fs":                    "-fs: no such flag",
		"3 --json=1":               "--json=1: no such flag",
		"3 -c101":                  "-c101: want a percentage",
		"3 -c 40":                  "-c: want a percentage",
		"3 -t17":                   "-t17: order",
		"3 -r 50":                  "50: the dimensions were given already",
		"3 -r5,101":                "-r5,101: the density",
		"3 -r1,2,3,4":              "-r1,2,3,4: want at most 3",
		"3 -r-5":                   `-r-5: "-5" is not`,
		"3 -e":                     "-e: want ids",
		"2 -e16":                   "-e: 16 is past the last id of 2x2",
		"9 -e1":                    "-e: matrices have ids only up to 8x8",
		"8 -e18446744073709551616": "-e18446744073709551616: ",
		"3 -e1 -r":                 "-e and -r",
		"3 -r --half-normal":       "--half-normal and -r",
		"3 --half-normal=x":        "--half-normal=x: ",
	} {
		if code, stdout, stderr := runLine(t.Context(), line); code != 2 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("adjmat %s: exit code %d, output %q, message %q; want 2 and %q", line, code, stdout, stderr, want)
		}
	}
}

func TestEndlessRunWarnsAndIsMarkedPartial(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for line, want := range map[string]string{
		"8 -x -f -d -s":                      "##*STAT**8x8\n#PARTIAL",
		"8 -x -f -d":                         "##*STAT**8x8\n#PARTIAL",
		"8 -x -d":                            "#PARTIAL",
		"50 -x -r9000000000000000 -f --json": `"partial":true`,
	} {
		code, stdout, stderr := runLine(ctx, line)
		if code != exitInterrupted || !strings.Contains(stdout, want) || !strings.Contains(stderr, "never end") {
			t.Errorf("adjmat %s: exit code %d, output %q, message %q", line, code, stdout, stderr)
		}
	}
	if _, _, stderr := runLine(ctx, "6 -f -i -d -s"); strings.Contains(stderr, "warning") {
		t.Errorf("a run of seconds gets the warning %q", stderr)
	}
}

func TestRunOfHoursIsLongButNotEndless(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	o, err := parse([]string{"1000", "-x", "-r100000000"})
	if err != nil {
		t.Fatal(err)
	}
	const want = "this run is long: 1e+08 matrices take at least 7 hours here. Ctrl-C stops it"
	if got := warning(o.jobs()); got != want {
		t.Errorf("got %q", got)
	}
}

func TestOutlook(t *testing.T) {
	if got, want := outlook(8, 10*time.Hour, 1e-4), "8x8: 10 hours so far, about 11 years left"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
