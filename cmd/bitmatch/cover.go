package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/hk"
)

// A coverFlag is the question that a command asks: whether there is a perfect
// matching or, if set, whether one side can be covered.
type coverFlag struct {
	set  bool
	side bitmatch.Side
}

// addCoverFlag gives cmd the flag --cover.
func addCoverFlag(cmd *cobra.Command) *coverFlag {
	c := new(coverFlag)
	cmd.Flags().Var(c, "cover", "ask only whether all of this side can be matched")
	return c
}

func (c *coverFlag) Set(value string) error {
	switch strings.ToLower(value) {
	case "rows":
		c.side = bitmatch.RowSide
	case "cols", "columns":
		c.side = bitmatch.ColSide
	default:
		return errors.New("the side is rows or cols")
	}
	c.set = true
	return nil
}

func (c *coverFlag) String() string {
	if !c.set {
		return ""
	}
	return c.side.String()
}

func (c *coverFlag) Type() string { return "rows|cols" }

// solve answers the question. The result has a Violator if the answer is no.
func (c *coverFlag) solve(in input) *bitmatch.Result {
	if c.set {
		return in.solveFor(c.side)
	}
	return in.solve()
}

// judge is solve for a maximum matching that is at hand. Its Violator has only the side: unless
// one was asked about, the shorter if that is not covered, and else the longer.
func (c *coverFlag) judge(m hk.Matching) *bitmatch.Result {
	sizes, side := [2]int{bitmatch.RowSide: len(m.ColOf), bitmatch.ColSide: len(m.RowOf)}, c.side
	if rows, cols := len(m.ColOf), len(m.RowOf); !c.set && (m.Size == rows || m.Size < cols && cols < rows) {
		side = bitmatch.ColSide
	}
	if m.Size == sizes[side] {
		return &bitmatch.Result{Matching: m}
	}
	return &bitmatch.Result{Matching: m, Violator: &bitmatch.Violator{Side: side}}
}

// verdict words the answer in r.
func (c *coverFlag) verdict(r *bitmatch.Result) string {
	yes, no := "perfect matching", "no perfect matching"
	if c.set {
		yes = "every " + vertexNoun(c.side) + " can be matched"
		no = "not " + yes
	}
	if r.Violator != nil {
		return no
	}
	return yes
}

// vertexNoun returns "row" or "column".
func vertexNoun(side bitmatch.Side) string {
	if side == bitmatch.ColSide {
		return "column"
	}
	return "row"
}

// answerOf returns errNo if r is a no, and else nil.
func answerOf(r *bitmatch.Result) error {
	if r.Violator != nil {
		return errNo
	}
	return nil
}
