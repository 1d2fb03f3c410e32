package main

import (
	"bufio"
	"bytes"
	"fmt"
	"iter"

	"github.com/bitmatch-go/bitmatch"
)

// A file of a few bytes may claim millions of vertices, and their labels take many times the
// memory of the graph. So a JSON object that lists them is printed in pieces, on one line.

// insideJSON returns what stands between the brackets of an object or a list that holds only labels and numbers.
func insideJSON[T any](v T) []byte {
	var text bytes.Buffer
	writeJSON(&text, v) // cannot fail on those
	return text.Bytes()[1 : text.Len()-len("}\n")]
}

// writeJSONList prints a key, which may follow a comma or a brace, and a list of what name makes of the items.
func writeJSONList[Item, T any](w *bufio.Writer, key string, items iter.Seq[Item], name func(Item) T) {
	const atOnce = 1 << 12
	var piece []T
	fmt.Fprintf(w, "%s:[", key)
	for item := range items {
		if len(piece) == atOnce {
			w.Write(insideJSON(piece))
			if piece = piece[:0]; w.WriteByte(',') != nil {
				return
			}
		}
		piece = append(piece, name(item))
	}
	if len(piece) > 0 {
		w.Write(insideJSON(piece))
	}
	w.WriteString("]")
}

// labeler returns the function that names the vertices of a side.
func (in input) labeler(side bitmatch.Side) func(int32) string {
	if side == bitmatch.ColSide {
		return func(j int32) string { return in.ColLabel(int(j)) }
	}
	return func(i int32) string { return in.RowLabel(int(i)) }
}

func (in input) namePair(pair [2]int32) [2]string {
	return [2]string{in.RowLabel(int(pair[0])), in.ColLabel(int(pair[1]))}
}

// firstFew returns as many items as a list for people shows.
func firstFew[T any](items iter.Seq[T]) (first []T) {
	for item := range items {
		if first = append(first, item); len(first) == mostListed {
			break
		}
	}
	return first
}
