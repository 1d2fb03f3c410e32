package main

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/label"
)

// mostListed is the length at which a list for people is cut short. JSON has it all.
const mostListed = 10

// listed joins the first few of n items, and counts the rest.
func listed(n int, item func(k int) string) string {
	var items []string
	for k := range min(n, mostListed) {
		items = append(items, item(k))
	}
	if n > mostListed {
		items = append(items, fmt.Sprintf("and %d more", n-mostListed))
	}
	return strings.Join(items, ", ")
}

// inSentence returns a label fit for a terminal, in quotes if it could be taken for two or for none.
func inSentence(name string) string {
	if name == "" || strings.Contains(name, ",") || strings.Contains(name, " -> ") {
		return label.Safe(strconv.Quote(name))
	}
	return label.Safe(name)
}

// vertexList returns "2 rows (backup, build)".
func vertexList(side bitmatch.Side, names []string) string {
	return countedList(side, len(names), func(k int) string { return names[k] })
}

// vertexList is the function of that name for n vertices, and makes only the labels that it prints.
// It needs only the first mostListed of them.
func (in input) vertexList(side bitmatch.Side, n int, first []int32) string {
	names := labelsOf(in.Graph, side, first[:min(n, mostListed)])
	return countedList(side, n, func(k int) string { return names[k] })
}

func countedList(side bitmatch.Side, n int, name func(k int) string) string {
	count := counted(n, vertexNoun(side))
	if n == 0 {
		return count
	}
	return fmt.Sprintf("%s (%s)", count, listed(n, func(k int) string { return inSentence(name(k)) }))
}

// pairList returns "backup -> early, build -> late" for n pairs.
func (in input) pairList(n int, pairs iter.Seq[[2]int32]) string {
	first := firstFew(pairs)
	return listed(n, func(k int) string { return arrow(in.namePair(first[k])) })
}

func arrow(pair [2]string) string { return inSentence(pair[0]) + " -> " + inSentence(pair[1]) }

// figures returns "5 x 5, 12 edges, maximum matching 4".
func (s summary) figures() string {
	return fmt.Sprintf("%d x %d, %s, maximum matching %d", s.Rows, s.Cols, counted(s.Edges, "edge"), s.Size)
}

// paragraph joins the lines about one graph, after a blank line if they follow another graph's.
func paragraph(in input, lines []string) string {
	text := strings.Join(lines, "\n") + "\n"
	if in.index > 0 {
		return "\n" + text
	}
	return text
}
