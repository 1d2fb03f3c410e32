package live

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// A watcher is a context that calls a function whenever it is asked whether it has ended.
type watcher struct {
	context.Context
	ended func() bool
}

func (w watcher) Err() error {
	if w.ended() {
		return context.Canceled
	}
	return nil
}

// endingAfter returns a context that is asked so many times before it ends.
func endingAfter(n int) context.Context {
	return watcher{context.Background(), func() bool { n--; return n < 0 }}
}

// A trial makes the same random edits to a Board and to a model.
type trial struct {
	*testing.T
	*model
	r          *rand.Rand
	board      Board[int, string]
	rows, cols int
	log        []Move[int, string]
	seen       map[string]int // how often each promise was at stake
}

func (t *trial) anyCol() string { return fmt.Sprint("c", t.r.IntN(t.cols)) }

func (t *trial) edit() {
	b, row, col := &t.board, t.r.IntN(t.rows), t.anyCol()
	if at, seated := t.told[row]; seated && t.r.IntN(3) == 0 {
		col = at
	}
	switch kind := t.r.IntN(20); {
	case kind < 6:
		cols := []string{col}[:min(1, t.r.IntN(9))]
		for range t.r.IntN(3) {
			cols = append(cols, t.anyCol())
		}
		b.SetRow(row, cols...)
		t.links[row] = map[string]bool{}
		for _, col := range cols {
			t.links[row][col] = true
		}
	case kind < 9:
		b.DeleteRow(row)
		delete(t.links, row)
		delete(t.told, row)
	case kind < 13:
		t.seats[col] = t.r.IntN(4)
		b.SetSeats(col, t.seats[col])
		holders := holdersIn(t.kept, col)
		for _, row := range holders { // the Board chooses who goes
			if _, seated := b.ColOf(row); !seated {
				delete(t.kept, row)
			}
		}
		if got := len(holdersIn(t.kept, col)); got != min(len(holders), t.seats[col]) {
			t.Fatalf("%d of %d rows keep one of %d seats", got, len(holders), t.seats[col])
		}
	case kind < 14:
		b.DeleteCol(col)
		delete(t.seats, col)
		for _, links := range t.links {
			delete(links, col)
		}
	case kind < 17:
		if b.Link(row, col); t.links[row] == nil {
			t.links[row] = map[string]bool{}
		}
		t.links[row][col] = true
	case kind < 19:
		b.Unlink(row, col)
		delete(t.links[row], col)
	default:
		can := t.links[row][col] && (t.kept[row] == col || len(holdersIn(t.kept, col)) < t.seats[col])
		if b.Place(row, col) != can {
			t.Fatalf("Place(%d, %s) should be %v", row, col, can)
		} else if can {
			t.told[row], t.kept[row] = col, col
		}
	}
	t.dropUnlinked()
}

func (t *trial) checkSeats() {
	if got := maps.Collect(t.board.All()); !maps.Equal(got, t.kept) {
		t.Fatalf("All yields %v, want %v", got, t.kept)
	}
	for row := range t.rows {
		if col, seated := t.board.ColOf(row); col != t.kept[row] || seated != (col != "") {
			t.Fatalf("row %d sits at %q (%v), want %q", row, col, seated, t.kept[row])
		}
	}
}

// apply returns the plan after those moves.
func (t *trial) apply(moves []Move[int, string]) map[int]string {
	plan, moved := maps.Clone(t.told), map[int]bool{}
	for _, m := range moves {
		if moved[m.Row] || m.From != t.told[m.Row] || m.Had != (m.From != "") || m.Has != (m.To != "") || m.From == m.To {
			t.Fatalf("%+v is wrong after %v, among %+v", m, t.told, moves)
		}
		if moved[m.Row], plan[m.Row] = true, m.To; !m.Has {
			delete(plan, m.Row)
		}
	}
	for row, col := range plan {
		if !t.links[row][col] || len(holdersIn(plan, col)) > t.seats[col] {
			t.Fatalf("row %d cannot sit at %s", row, col)
		}
	}
	return plan
}

func (t *trial) checkPromises(plan map[int]string, cutShort bool) {
	if want := t.mostSeated(func(int) bool { return true }); len(plan) != want {
		t.Fatalf("%d rows are seated, want %d", len(plan), want)
	}
	moved, stayed, gained := 0, 0, []int(nil)
	for row, col := range t.kept {
		if plan[row] == "" {
			t.Fatalf("row %d has lost the seat that the edits left it", row)
		} else if plan[row] != col {
			moved++
		}
	}
	for row := range plan {
		if t.told[row] != "" {
			stayed++
		}
		if t.kept[row] == "" {
			gained = append(gained, row)
		}
	}
	if want := t.mostSeated(func(row int) bool { return t.told[row] != "" }); stayed != want {
		t.Fatalf("%d of the rows that had a seat have one, want %d", stayed, want)
	} else if stayed < len(t.told) && stayed < len(plan) {
		t.seen["priority"]++
	}
	if len(gained) == 0 && moved > 0 && !cutShort {
		t.Fatalf("%d rows moved for nothing", moved)
	} else if len(gained) == 1 && !cutShort {
		if want := t.fewestMoved(gained[0]); moved != want {
			t.Fatalf("%d rows moved for row %d, want %d", moved, gained[0], want)
		} else if moved > 1 {
			t.seen["long path"]++
		}
	}
}

func (t *trial) checkShortage(row int) {
	rows, cols := t.board.Shortage(row)
	if t.links[row] == nil || t.kept[row] != "" {
		if rows != nil || cols != nil {
			t.Fatalf("row %d does not wait, but has the shortage %v, %v", row, rows, cols)
		}
		return
	}
	theirs, seats := map[string]bool{}, 0
	for _, row := range rows {
		maps.Copy(theirs, t.links[row])
	}
	for _, col := range cols {
		seats += t.seats[col]
	}
	if len(rows) != seats+1 || rows[0] != row || len(slices.Compact(slices.Sorted(slices.Values(rows)))) != len(rows) ||
		!slices.Equal(slices.Sorted(slices.Values(cols)), slices.Sorted(maps.Keys(theirs))) {
		t.Fatalf("row %d: %v and %v are no shortage", row, rows, cols)
	}
	t.seen["shortage"]++
}

// round makes some edits and settles them, at times cut short, in bulk, or on a Board that was built anew.
func (t *trial) round() {
	for cutShort := false; ; cutShort = true {
		for range t.r.IntN(2 + t.r.IntN(2)*t.r.IntN(t.rows)) {
			t.edit()
		}
		switch t.r.IntN(16) {
		case 0:
			t.board.rebuild()
		case 1:
			t.board.work = math.MaxInt32 / 2
		}
		t.checkSeats()
		ctx := context.Background()
		if t.r.IntN(3) == 0 {
			ctx = endingAfter(t.r.IntN(5))
		}
		moves, err := t.board.Settle(ctx)
		if err == nil {
			plan := t.apply(moves)
			t.checkPromises(plan, cutShort)
			t.told, t.kept, t.log = plan, maps.Clone(plan), append(t.log, moves...)
			t.checkSeats()
			t.checkShortage(t.r.IntN(t.rows))
			return
		}
		if t.seen["cut short"]++; moves != nil || !errors.Is(err, context.Canceled) {
			t.Fatalf("got %v and %v", moves, err)
		}
	}
}

func runTrial(t *testing.T, seed uint64, seen map[string]int) []Move[int, string] {
	defer func() {
		if t.Failed() {
			t.Log("the seed is", seed)
		}
	}()
	r := testkit.Rand(seed)
	cols := 1 + r.IntN(20)
	trial := trial{T: t, model: newModel(), r: r, rows: 1 + cols + r.IntN(2*cols), cols: cols, seen: seen}
	for range 150 {
		trial.round()
	}
	return trial.log
}

func TestRandomEditsAgainstAMaximumFlow(t *testing.T) {
	seen, trials := map[string]int{}, testkit.Rounds(200)
	for seed := range uint64(trials) {
		runTrial(t, seed, seen)
	}
	for _, promise := range []string{"priority", "long path", "shortage", "cut short"} {
		if seen[promise] < trials/4 {
			t.Errorf("the trials are too easy: %v", seen)
		}
	}
}

// The backend matters only in bulk, where package simd holds each kernel to its twin.
func TestTheSameCallsGiveTheSameAnswers(t *testing.T) {
	for seed := range uint64(10) {
		if !slices.Equal(runTrial(t, seed, map[string]int{}), runTrial(t, seed, map[string]int{})) {
			t.Fatalf("seed %d: the moves differ", seed)
		}
	}
}

func TestASeatThatComesBackIsNoMove(t *testing.T) {
	var b Board[string, string]
	b.SetRow("pod", "far", "near")
	b.SetSeats("near", 1)
	settle(t, &b)
	b.SetSeats("far", 1)
	b.DeleteCol("near")
	b.SetSeats("near", 1)
	b.SetRow("new", "near")
	b.Link("pod", "near")
	if rows, cols := b.Shortage("new"); rows != nil || cols != nil {
		t.Errorf("a row that Settle could seat has the shortage %v, %v", rows, cols)
	}
	b.DeleteRow("new")
	if moves := settle(t, &b); len(moves) != 0 {
		t.Errorf("got %+v", moves)
	}
}

func TestALoopOverAllMayEdit(t *testing.T) {
	var b Board[int, int]
	b.SetSeats(0, math.MaxInt)
	for row := range 5000 {
		b.SetRow(row, 0)
	}
	settle(t, &b)
	for range b.All() {
		break // which must not keep the slots for good
	}
	count := 0
	for row := range b.All() {
		b.DeleteRow(row)
		count++
	}
	if count != 5000 || len(b.rows) > 0 {
		t.Errorf("%d rows came, and %d slots are left", count, len(b.rows))
	}
}

func TestMisuse(t *testing.T) {
	var b *Board[int, int]
	var noContext context.Context
	for _, call := range []func(){
		func() { b.SetRow(0) }, func() { b.DeleteRow(0) }, func() { b.SetSeats(0, 0) }, func() { b.DeleteCol(0) },
		func() { b.Link(0, 0) }, func() { b.Unlink(0, 0) }, func() { b.Place(0, 0) }, func() { b.Settle(t.Context()) },
		func() { b.ColOf(0) }, func() { b.All() }, func() { b.Shortage(0) },
	} {
		testkit.Panics(t, "live: the Board is nil", call)
	}
	b = new(Board[int, int])
	testkit.Panics(t, "live: column 7 cannot have -1 seats", func() { b.SetSeats(7, -1) })
	testkit.Panics(t, "live: the Context is nil", func() { b.Settle(noContext) })
}
