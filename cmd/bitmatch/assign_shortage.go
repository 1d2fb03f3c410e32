package main

import (
	"fmt"
	"math"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/sparse"
)

type shortageJSON struct {
	violatorJSON
	Need      int64 `json:"need"`
	Have      int64 `json:"have"`
	MayShrink bool  `json:"may_shrink,omitempty"` // it is not known to be minimal

	side       bitmatch.Side
	lacksEdges bool // the neighbors' maxima add up to more than Have
}

// smallShortage shrinks s as far as the budget allows, and names it.
func smallShortage(in input, s *assign.Shortage, rows, cols []assign.Bounds) *shortageJSON {
	g, minimal := in.Sparse, false
	if g == nil {
		g, _ = sparse.FromMatrix(in.Matrix) // nil if there are more edges than lists can hold
	}
	if g != nil {
		s, minimal = assign.ShrinkShortage(g, rows, cols, s)
	}
	other, room := cols, int64(0)
	if s.Side == bitmatch.ColSide {
		other = rows
	}
	for _, v := range s.Neighbors {
		room += int64(min(other[v].Max, math.MaxInt32))
	}
	named := nameViolator(in, &bitmatch.Violator{Side: s.Side, Members: s.Members, Neighbors: s.Neighbors})
	return &shortageJSON{*named, s.Need, s.Have, !minimal, s.Side, room > s.Have}
}

func (s *shortageJSON) sentences() []string {
	if s.MayShrink {
		return []string{s.sentence(), "Fewer of them may fall short too: the search for a minimal shortage ran out of its budget."}
	}
	return []string{s.sentence()}
}

// sentence returns "12 rows (...) need 12 places, but their 3 columns (...) have only 9."
func (s *shortageJSON) sentence() string {
	need, their, have, them := "need", "their", "have", "them"
	if len(s.Members) == 1 {
		need, their, have, them = "needs", "its", "has", "it"
	}
	other, places := otherSide(s.side), counted(s.Need, "place")
	if s.side == bitmatch.ColSide {
		places += " filled"
	}
	demand := fmt.Sprintf("%s %s %s", vertexList(s.side, s.Members), need, places)
	if len(s.Neighbors) == 0 {
		return fmt.Sprintf("%s, but %s no %s.", demand, have, vertexNoun(other))
	}
	offer := "have"
	if s.side == bitmatch.ColSide {
		offer = "can fill"
	} else if len(s.Neighbors) == 1 {
		offer = "has"
	}
	supply := fmt.Sprintf("only %d", s.Have)
	if s.Have == 0 {
		supply = "none"
	} else if s.lacksEdges {
		supply += " for " + them + ", since no pair is used twice"
	}
	return fmt.Sprintf("%s, but %s %s %s %s.", demand, their, vertexList(other, s.Neighbors), offer, supply)
}
