package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

// An input is a graph and where it came from.
type input struct {
	*matrixio.Graph
	file  string // as on the command line
	index int    // the graph's place in the file, from 0
}

// name is what to call the graph in text for people.
func (in input) name() string {
	if in.index > 0 {
		return fmt.Sprintf("%s (graph %d)", label.Safe(in.file), in.index+1)
	}
	return label.Safe(in.file)
}

// inputFlags reads a command's files as its flags say.
type inputFlags struct {
	cmd                      *cobra.Command
	format, delimiter, sides string
	header, noHeader         bool
	atMost                   float64
	words                    []string
	progress                 *fileProgress
	opts                     matrixio.Options // what the flags set as it is
}

// addInputFlags gives cmd the flags that say how to read a file.
func addInputFlags(cmd *cobra.Command) *inputFlags {
	f := &inputFlags{cmd: cmd, opts: matrixio.Options{Hold: matrixio.AsSuited}}
	f.progress = addProgress(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.format, "format", "", "read as this `FORMAT`: "+strings.Join(formats, ", "))
	flags.StringVar(&f.delimiter, "delimiter", "", "cells are separated by this `SIGN`: comma, semicolon, tab, space or pipe")
	flags.BoolVar(&f.header, "header", false, "the first line names the columns")
	flags.BoolVar(&f.noHeader, "no-header", false, "the first line is data")
	flags.StringArrayVar(&f.opts.IgnoreColumns, "ignore-column", nil, "leave out the column with this `NAME` in the header; may be repeated")
	flags.StringArrayVar(&f.opts.LabelColumns, "label-column", nil, "the rows' labels are in the column with this `NAME` or number; given again, those of an edge list's columns")
	flags.StringVar(&f.opts.ValueColumn, "value-column", "", "the column with this `NAME` or number holds an edge list's marks or costs")
	flags.StringVar(&f.sides, "sides", "", "find the sides of edges or lists by `column|color`: by where a label stands, or by two-coloring")
	flags.Float64Var(&f.atMost, "at-most", 0, "the values are costs, and one above `X` is no edge")
	flags.StringArrayVar(&f.opts.NoEdge, "no-edge", nil, "this `VALUE` marks a forbidden pair, as inf and NA do; may be repeated")
	flags.StringArrayVar(&f.words, "word", nil, "a word among the values counts as a number, given as `WORD=NUMBER`; may be repeated")
	flags.StringVar(&f.opts.Split, "split", "", "a cell of choices or of column labels holds several, with `SEP` between them")
	flags.BoolVar(&f.opts.Complement, "complement", false, "the file has the pairs that must not be")
	flags.StringVar(&f.opts.Encoding, "encoding", "", "the text is in the encoding with this `NAME`, such as windows-1251")
	flags.StringVar(&f.opts.Sheet, "sheet", "", "read the sheet of an .xlsx file, or the array of an .npz file, with this `NAME`")
	flags.BoolVar(&f.opts.DropZeros, "drop-zeros", false, "a zero is no edge, even if it is stored in an mtx or hb file, or stands among costs")
	flags.BoolVar(&f.opts.KeepZeros, "keep-zeros", false, "a zero is an edge, even in a table or a matrix")
	return f
}

var formats = []string{"table", "edges", "lists", "matrix", "text", "lines", "mtx", "hb", "pajek", "dl", "dimacs", "json", "npy", "orlib"}

var delimiters = map[string]byte{
	"": 0, "comma": ',', ",": ',', "semicolon": ';', ";": ';', "pipe": '|', "|": '|',
	"tab": '\t', "\t": '\t', `\t`: '\t', "space": ' ', " ": ' ',
}

var sides = map[string]matrixio.Sides{
	"": matrixio.SidesAuto, "column": matrixio.SidesByColumn, "color": matrixio.SidesByColor, "colour": matrixio.SidesByColor,
}

// options returns what the flags ask of a reader, but for the file's name.
func (f *inputFlags) options() (opts matrixio.Options, err error) {
	opts = f.opts
	opts.Note = func(e *matrixio.Error) { note(f.cmd, e.Error()) }
	if f.cmd.Flags().Changed("at-most") {
		opts.AtMost = &f.atMost
	}
	switch {
	case f.header && f.noHeader:
		return opts, errors.New("--header and --no-header contradict each other")
	case f.header:
		opts.Header = matrixio.HeaderPresent
	case f.noHeader:
		opts.Header = matrixio.HeaderAbsent
	}
	var known bool
	if opts.Delimiter, known = delimiters[strings.ToLower(f.delimiter)]; !known {
		return opts, fmt.Errorf("unknown delimiter %q; use comma, semicolon, tab, space or pipe", f.delimiter)
	}
	if opts.Sides, known = sides[strings.ToLower(f.sides)]; !known {
		return opts, fmt.Errorf("unknown value %q for --sides; use column or color", f.sides)
	}
	if opts.Words, err = parseWords(f.words); err != nil {
		return opts, err
	}
	format := strings.ToLower(f.format)
	if format == "npz" {
		format = "npy"
	} else if format == "xlsx" {
		format = "" // it is known by its content, and may hold any sheet
	} else if format != "" && !slices.Contains(formats, format) {
		return opts, fmt.Errorf("unknown format %q; use one of %s", f.format, strings.Join(formats, ", "))
	}
	opts.Format = matrixio.Format(format)
	return opts, nil
}

// parseWords reads the values of --word. A word may hold an equal sign itself.
func parseWords(values []string) (map[string]float64, error) {
	words := map[string]float64{}
	for _, value := range values {
		at := strings.LastIndexByte(value, '=')
		word := strings.ToLower(strings.TrimSpace(value[:max(at, 0)]))
		number, err := strconv.ParseFloat(strings.TrimSpace(value[at+1:]), 64)
		if word == "" || err != nil {
			return nil, fmt.Errorf("--word needs WORD=NUMBER, such as Maybe=1, and has %q", value)
		} else if earlier, known := words[word]; known && earlier != number {
			return nil, fmt.Errorf("--word gives %q two numbers", word)
		}
		words[word] = number
	}
	return words, nil
}

// openInput opens a file, or standard input for "-", and says what messages call it.
func openInput(cmd *cobra.Command, file string) (r io.ReadCloser, name string, err error) {
	if file == "-" {
		return io.NopCloser(cmd.InOrStdin()), "standard input", nil
	}
	f, err := os.Open(file)
	if err != nil {
		return nil, "", &matrixio.Error{File: file, Err: errors.Unwrap(err)}
	}
	return f, file, nil
}

// one reads a file that must hold a single graph.
func (f *inputFlags) one(file string) (input, error) {
	opts, err := f.options()
	if err != nil {
		return input{}, err
	}
	r, name, err := openInput(f.cmd, file)
	if err != nil {
		return input{}, err
	}
	defer r.Close()
	opts.Name = name
	g, err := matrixio.Read(f.progress.watch(r, name), opts)
	return input{Graph: g, file: file}, err
}

// each calls answer for every graph in the files, and returns what the command
// should. A file that cannot be read is reported, and the rest are still answered.
// If answer returns errNo the work goes on; any other error ends it.
func (f *inputFlags) each(files []string, answer func(input) error) error {
	opts, err := f.options()
	if err != nil {
		return err
	}
	var outcome error
	for _, file := range files {
		var unreadable *matrixio.Error
		switch err := f.eachIn(file, opts, answer); {
		case errors.As(err, &unreadable):
			report(f.cmd, err)
			outcome = errReported
		case err != nil && !errors.Is(err, errNo):
			return err
		case outcome == nil:
			outcome = err
		}
	}
	return outcome
}

func (f *inputFlags) eachIn(file string, opts matrixio.Options, answer func(input) error) (outcome error) {
	r, name, err := openInput(f.cmd, file)
	if err != nil {
		return err
	}
	defer r.Close()
	opts.Name = name
	in := input{file: file}
	for g, err := range matrixio.Graphs(f.progress.watch(r, name), opts) {
		if in.Graph = g; err == nil {
			err = answer(in)
		}
		if errors.Is(err, errNo) {
			outcome = errNo
		} else if err != nil {
			return err
		}
		in.index++
	}
	return outcome
}
