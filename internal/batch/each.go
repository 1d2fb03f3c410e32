package batch

import (
	"context"
	"fmt"
	"runtime"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/inplace"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
)

// Each sets out[k] to whether ms[k] has a perfect matching, unless ctx ends first.
func (c *Crew) Each(ctx context.Context, own Core, ms []*bitmatrix.Matrix, out []bool) error {
	total := 0 // of work, counted only as far as it decides anything
	for k, m := range ms {
		if m == nil {
			panic(fmt.Sprintf("bitmatch: HasPerfectEach: matrix %d is nil", k))
		} else if k < fewestForABlock && total < match.WorkPerCore {
			total += work(m.Rows(), m.Cols())
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if len(ms) <= 1 || len(ms) < fewestForABlock && total < match.WorkPerCore { // over before anything could help or stop it
		for k, m := range ms {
			out[k] = own.hasPerfect(m)
		}
		return nil
	}
	return c.run(ctx, own, job{ms: ms, out: out[:len(ms)], cores: coresFor(ms)})
}

func (c Core) hasPerfect(m *bitmatrix.Matrix) bool {
	return m.Rows() == m.Cols() && c.Engine.Covers(c.Backend, m, bitmatrix.RowSide)
}

// work estimates what deciding a graph costs, in units of some nanoseconds.
func work(rows, cols int) int {
	return rows * min(bitvec.Width(cols), match.MaxWorkPerRow)
}

// coresFor returns how many cores have enough to do.
func coresFor(ms []*bitmatrix.Matrix) int {
	limit, cores, spare := len(ms), 0, 0
	for _, m := range ms {
		if spare += work(m.Rows(), m.Cols()); spare < match.WorkPerCore {
			continue
		}
		if cores == 0 {
			limit = min(limit, runtime.GOMAXPROCS(0)) // takes a lock, which a small batch would feel
		}
		cores, spare = cores+spare/match.WorkPerCore, spare%match.WorkPerCore
		if cores >= limit {
			return limit
		}
	}
	return max(cores, 1)
}

// decideEach reports whether it finished before done was closed.
func (c Core) decideEach(ms []*bitmatrix.Matrix, out []bool, done <-chan struct{}) bool {
	if len(ms) < fewestForABlock {
		return c.decideLarge(ms, out, done, nil)
	}
	var small smallGraphs
	finished := c.decideLarge(ms, out, done, &small)
	if finished {
		small.decide(c, ms, out)
	}
	return finished
}

// decideLarge decides what does not fit small, or everything if that is nil.
func (c Core) decideLarge(ms []*bitmatrix.Matrix, out []bool, done <-chan struct{}, small *smallGraphs) bool {
	for k, m := range ms {
		if (k%packed.Block == 0 || m.Rows() > 64) && closed(done) {
			return false
		}
		if small == nil || !isSmall(m) {
			out[k] = c.hasPerfect(m)
		} else if small.add(k, m); small.count == packed.Block {
			small.decide(c, ms, out)
		}
	}
	return true
}

const fewestForABlock = match.SinglesPerPackedSide * packed.MaxSide

// smallGraphs gathers the square matrices of a share that fit the packed path.
type smallGraphs struct {
	count int
	ids   [packed.Block]uint64 // each padded to 8x8
	at    [packed.Block]int    // its place in the share
}

func isSmall(m *bitmatrix.Matrix) bool { return m.Rows() <= packed.MaxSide && m.Rows() == m.Cols() }

// smallID returns a small matrix, padded to 8x8, as a packed graph.
func smallID(m *bitmatrix.Matrix) uint64 {
	rows := inplace.Rows(m)
	id, cols := bitvec.Pad8x8(rows.Len, rows.Len), bitvec.Low(rows.Cols)
	for i := range rows.Len {
		id |= rows.Words[i*rows.Stride] & cols << (8 * i & 63)
	}
	return id
}

func (g *smallGraphs) add(at int, m *bitmatrix.Matrix) {
	g.ids[g.count], g.at[g.count] = smallID(m), at
	g.count++
}

func (g *smallGraphs) decide(c Core, ms []*bitmatrix.Matrix, out []bool) {
	places := g.at[:g.count]
	g.count = 0
	if len(places) < fewestForABlock {
		for _, k := range places {
			out[k] = c.hasPerfect(ms[k])
		}
		return
	}
	var perfect [packed.Block]bool
	match.HasPerfectPacked(c.Backend, packed.MaxSide, g.ids[:len(places)], perfect[:])
	for i, k := range places {
		out[k] = perfect[i]
	}
}
