package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

// A checkedWriter remembers its first failure, so that output that was lost
// always ends in exitError, whether or not the command looked.
type checkedWriter struct {
	w   io.Writer
	err error
}

func (c *checkedWriter) Write(p []byte) (n int, err error) {
	if c.err == nil {
		n, c.err = c.w.Write(p)
	}
	return n, c.err
}

// report prints an error on standard error.
func report(cmd *cobra.Command, err error) {
	lines := strings.Split(strings.TrimSpace(err.Error()), "\n")
	for k, line := range lines {
		lines[k] = label.Safe(strings.ReplaceAll(line, "\t", "  "))
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "bitmatch:", strings.Join(lines, "\n"))
}

// note prints a remark on standard error. It does not change the exit code.
func note(cmd *cobra.Command, text string) {
	fmt.Fprintln(cmd.ErrOrStderr(), "bitmatch: note:", label.Safe(text))
}

// addJSONFlag gives cmd the flag --json.
func addJSONFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("json", false, "print one JSON object a line, one for each graph")
}

// summary holds the JSON keys that check, match, explain and decompose share.
// Each embeds it in a struct with its own.
type summary struct {
	File    string `json:"file"`
	Rows    int    `json:"rows"`
	Cols    int    `json:"cols"`
	Edges   int64  `json:"edges"`
	Size    int    `json:"size"`
	Perfect bool   `json:"perfect"`
}

// summarize describes a graph whose maximum matchings have that size.
func summarize(in input, size int) summary {
	rows, cols := in.Rows(), in.Cols()
	return summary{File: in.file, Rows: rows, Cols: cols, Edges: in.NumEdges(), Size: size, Perfect: size == rows && size == cols}
}

// writeJSON prints v on one line.
func writeJSON(w io.Writer, v any) error {
	var raw bytes.Buffer
	encoder := json.NewEncoder(&raw)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		return err
	}
	// JSON lets some control characters through, and terminals obey those too.
	text := make([]byte, 0, raw.Len())
	rest := raw.Bytes()
	for {
		k := bytes.IndexFunc(rest, func(r rune) bool { return r != '\n' && label.IsControl(r) })
		if k < 0 {
			break
		}
		r, size := utf8.DecodeRune(rest[k:])
		text, rest = fmt.Appendf(append(text, rest[:k]...), `\u%04x`, r), rest[k+size:]
	}
	_, err := w.Write(append(text, rest...))
	return err
}

// labelsOf names the given rows or columns. The list is never nil, which JSON
// would print as null.
func labelsOf(g *matrixio.Graph, side bitmatch.Side, vertices []int32) []string {
	name := g.RowLabel
	if side == bitmatch.ColSide {
		name = g.ColLabel
	}
	labels := make([]string, len(vertices))
	for k, v := range vertices {
		labels[k] = name(int(v))
	}
	return labels
}

// pairsOf names the pairs of a matching, in the order of the rows. The list is never nil.
func pairsOf(g *matrixio.Graph, colOf []int32) [][2]string {
	pairs := [][2]string{}
	for i, j := range colOf {
		if j >= 0 {
			pairs = append(pairs, [2]string{g.RowLabel(i), g.ColLabel(int(j))})
		}
	}
	return pairs
}

// counted returns "1 row" or "3 rows".
func counted[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
