package bench

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/live"
)

// A scheduler is a live.Board or its rival.
type scheduler interface {
	SetRow(pod string, nodes ...string)
	DeleteRow(pod string)
	SetSeats(node string, seats int)
	DeleteCol(node string)
	Settle(context.Context) ([]live.Move[string, string], error)
}

const liveNodes, livePods, liveChoices = 5000, 50_000, 8

// A world makes up the edits, so that both runners get the same and neither's time has the making.
type world struct {
	r           *rand.Rand
	pods, nodes []string
	named       int
	script      []edit
}

type edit struct {
	kind  editKind
	key   string
	nodes []string
	seats int
}

type editKind uint8

const (
	setRow editKind = iota
	deleteRow
	setSeats
	deleteCol
	settle
)

func newWorld(pods, seats int) *world {
	w := &world{r: testkit.Rand(1)}
	for range liveNodes {
		w.addNode(seats)
	}
	for range pods {
		w.addPod()
	}
	w.settle()
	return w
}

func (w *world) name(kind string) string {
	w.named++
	return fmt.Sprintf("%s-%07d", kind, w.named)
}

func (w *world) pick(keys *[]string) string {
	k, last := w.r.IntN(len(*keys)), len(*keys)-1
	key := (*keys)[k]
	(*keys)[k], *keys = (*keys)[last], (*keys)[:last]
	return key
}

func (w *world) addNode(seats int) {
	e := edit{kind: setSeats, key: w.name("node"), seats: seats}
	w.nodes, w.script = append(w.nodes, e.key), append(w.script, e)
}

func (w *world) addPod() {
	e := edit{kind: setRow, key: w.name("pod")}
	for len(e.nodes) < liveChoices {
		if node := w.nodes[w.r.IntN(len(w.nodes))]; !slices.Contains(e.nodes, node) {
			e.nodes = append(e.nodes, node)
		}
	}
	w.pods, w.script = append(w.pods, e.key), append(w.script, e)
}

func (w *world) takePod()  { w.script = append(w.script, edit{kind: deleteRow, key: w.pick(&w.pods)}) }
func (w *world) takeNode() { w.script = append(w.script, edit{kind: deleteCol, key: w.pick(&w.nodes)}) }
func (w *world) settle()   { w.script = append(w.script, edit{kind: settle}) }

// A runner is a scheduler, and what it has done.
type runner struct {
	scheduler
	spent time.Duration
	moves int
	plan  map[string]string // what the moves add up to
}

// play times the script, and then goes through it again with the moves.
func (r *runner) play(script []edit) {
	type told struct {
		after int
		live.Move[string, string]
	}
	log := make([]told, 0, 2*len(script))
	start := time.Now()
	for k, e := range script {
		switch e.kind {
		case setRow:
			r.SetRow(e.key, e.nodes...)
		case deleteRow:
			r.DeleteRow(e.key)
		case setSeats:
			r.SetSeats(e.key, e.seats)
		case deleteCol:
			r.DeleteCol(e.key)
		case settle:
			moves, _ := r.Settle(context.Background())
			for _, move := range moves {
				log = append(log, told{k, move})
			}
		}
	}
	r.spent, r.moves = r.spent+time.Since(start), r.moves+len(log)
	for k, e := range script {
		if e.kind == deleteRow {
			delete(r.plan, e.key)
		}
		for ; len(log) > 0 && log[0].after == k; log = log[1:] {
			if r.plan[log[0].Row] = log[0].To; !log[0].Has {
				delete(r.plan, log[0].Row)
			}
		}
	}
}

func newRunner(s scheduler) *runner { return &runner{scheduler: s, plan: map[string]string{}} }

// raceLive times batches of events. After each, undo brings the sizes back, off the clock.
func raceLive(b *testing.B, w *world, batch int, event, undo func(w *world)) {
	ours, hand := newRunner(new(live.Board[string, string])), newRunner(newHandBoard())
	play := func(counts bool) {
		for _, r := range []*runner{hand, ours} {
			spent, moves := r.spent, r.moves
			if r.play(w.script); !counts {
				r.spent, r.moves = spent, moves
			}
		}
		if w.script = w.script[:0]; len(ours.plan) != len(hand.plan) {
			b.Fatalf("%d pods are seated, but by hand %d", len(ours.plan), len(hand.plan))
		}
	}
	play(false)
	for b.Loop() {
		for range batch {
			event(w)
			w.settle()
		}
		if play(true); undo != nil {
			for range batch {
				undo(w)
			}
			w.settle()
			play(false)
		}
	}
	events := float64(b.N * batch)
	b.ReportMetric(float64(ours.spent)/events, "ns/op")
	b.ReportMetric(float64(hand.spent)/events, "hand-ns/op")
	b.ReportMetric(float64(ours.moves)/events, "moves")
	b.ReportMetric(float64(hand.moves)/events, "hand-moves")
	b.ReportMetric(float64(hand.spent)/float64(ours.spent), "times")
}

// BenchmarkLive races a Board of 50,000 pods on 5,000 nodes. An op is an event and its Settle.
func BenchmarkLive(b *testing.B) {
	replace := func(w *world) {
		w.takePod()
		w.addPod()
	}
	const full = livePods + 1000
	b.Run("event=replace", func(b *testing.B) { raceLive(b, newWorld(livePods, 11), 1000, replace, nil) })
	b.Run("event=add-when-full", func(b *testing.B) { raceLive(b, newWorld(full, 10), 20, (*world).addPod, (*world).takePod) })
	b.Run("event=take-when-full", func(b *testing.B) { raceLive(b, newWorld(full, 10), 50, (*world).takePod, (*world).addPod) })
	loseNode, addNode := func(w *world) {
		for range 100 {
			replace(w)
		}
		w.takeNode()
	}, func(w *world) { w.addNode(11) }
	b.Run("event=node-lost", func(b *testing.B) { raceLive(b, newWorld(livePods, 11), 5, loseNode, addNode) })
	b.Run("event=node-lost-when-tight", func(b *testing.B) { raceLive(b, newWorld(11*liveNodes-500, 11), 5, loseNode, addNode) })
}

// BenchmarkLiveLoad sets loading a Board, and its first Settle, beside filling maps with the same keys.
func BenchmarkLiveLoad(b *testing.B) {
	for _, c := range []struct {
		name        string
		pods, seats int
	}{{"room", livePods, 11}, {"exact", livePods, 10}, {"full", livePods + 1000, 10}} {
		b.Run("board="+c.name, func(b *testing.B) {
			script := newWorld(c.pods, c.seats).script
			nodes, pods := script[:liveNodes], script[liveNodes:][:c.pods]
			versus(b, "maps", 1, func() int {
				seats, choices := map[string]int{}, map[string][]string{}
				for _, e := range nodes {
					seats[e.key] = e.seats
				}
				for _, e := range pods {
					choices[e.key] = slices.Clone(e.nodes)
				}
				return min(len(choices), c.seats*len(seats))
			}, func() int {
				var board live.Board[string, string]
				for _, e := range nodes {
					board.SetSeats(e.key, e.seats)
				}
				for _, e := range pods {
					board.SetRow(e.key, e.nodes...)
				}
				moves, _ := board.Settle(context.Background())
				return len(moves)
			})
		})
	}
}
