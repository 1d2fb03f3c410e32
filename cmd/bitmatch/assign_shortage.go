package main

import (
	"fmt"
	"math"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

type shortageJSON struct {
	violatorJSON
	Need int64 `json:"need"`
	Have int64 `json:"have"`

	side       bitmatch.Side
	lacksEdges bool // the neighbors' maxima add up to more than Have
}

// smallShortage shrinks s until it holds no smaller shortage, and names it.
func smallShortage(in input, s *assign.Shortage, rows, cols []assign.Bounds) *shortageJSON {
	kernels, edges, own, other := simd.For(nil), in.Matrix.Words(), rows, cols
	if s.Side == bitmatch.ColSide {
		edges, own, other = bitmatrix.New(in.Cols(), in.Rows()).Words(), cols, rows
		kernels.Transpose(edges, in.Matrix.Words())
	}
	minima, maxima := make([]int32, len(own)), make([]int32, len(other))
	for _, v := range s.Members {
		minima[v] = int32(own[v].Min)
	}
	for _, v := range s.Neighbors {
		maxima[v] = int32(min(other[v].Max, math.MaxInt32))
	}
	small, room := seats.MinimalShortage(kernels, edges, minima, maxima), int64(0)
	for _, v := range small.Neighbors {
		room += int64(maxima[v])
	}
	named := nameViolator(in, &bitmatch.Violator{Side: s.Side, Members: small.Members, Neighbors: small.Neighbors})
	return &shortageJSON{*named, small.Need, small.Have, s.Side, room > small.Have}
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
