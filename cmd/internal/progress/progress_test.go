package progress

import (
	"io"
	"regexp"
	"strings"
	"testing"
	"time"
)

func TestABarShowsOnlyAfterASilence(t *testing.T) {
	var screen strings.Builder
	b := &Bar{screen: &screen, next: time.Now().Add(time.Hour)}
	step := func(want string, do func()) {
		t.Helper()
		screen.Reset()
		if do(); !regexp.MustCompile(want).MatchString(screen.String()) {
			t.Fatalf("the screen gets %q, want %q", screen.String(), want)
		}
		b.next = time.Time{}
	}
	step(`^$`, func() { b.Show("reading", 0.4) })
	step(` 40% .*reading *$`, func() { b.Show("reading", 0.4) })
	step(` 99% .*done *$`, func() { b.Show("done", 1) })
	step(`\r[^%\r]*working *$`, func() { b.Show("working", Unknown) })
	step(` \rhalf a line$`, func() { io.WriteString(b.Sharing(&screen), "half a line") })
	step(`^$`, func() { b.Show("working", 0.5) })
	step(`^\n$`, func() { io.WriteString(b.Sharing(&screen), "\n") })
	step(` 50% .*working.* \r$`, func() { b.Show("working", 0.5); b.Clear() })
}

func TestThereIsNoBarWithoutATerminal(t *testing.T) {
	b := On(new(strings.Builder))
	b.Show("reading", 0.5)
	if b.Clear(); b != nil {
		t.Error("there is a bar")
	}
}
