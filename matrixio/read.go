package matrixio

import (
	"cmp"
	"errors"
	"io"
	"iter"
	"os"

	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/sheet"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// ReadFile reads the graph in the file at path, as [Read] does.
func ReadFile(path string, opts Options) (*Graph, error) {
	if opts.Name == "" {
		opts.Name = path
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, &Error{File: opts.Name, Err: withoutPath(err)}
	}
	defer f.Close()
	return Read(f, opts)
}

// Read reads a file that holds exactly one graph.
func Read(r io.Reader, opts Options) (*Graph, error) {
	var only *Graph
	for g, err := range Graphs(r, opts) {
		if err != nil {
			return nil, err
		}
		if only != nil {
			return nil, &Error{File: opts.Name, Err: errors.New("the file holds several graphs, and one was expected")}
		}
		only = g
	}
	return only, nil
}

// Graphs reads the graphs of a file one by one. Only [Text] and [Lines] can hold
// more than one. The sequence ends after the first error, and a file without
// a graph is an error. The caller owns each graph.
func Graphs(r io.Reader, opts Options) iter.Seq2[*Graph, error] {
	return func(yield func(*Graph, error) bool) {
		in := &input{Options: opts, yield: yield}
		if err := in.read(r); err != nil && err != io.EOF && !in.unwanted {
			yield(nil, err)
		}
	}
}

// An input is a file that is being read.
type input struct {
	Options // with the Format, once that is found
	src     *text.Source
	builder *build.Builder

	yield    func(*Graph, error) bool
	unwanted bool // yield has asked for no more
}

// read yields the graphs of a file. A reader's io.EOF says that there is none left to yield.
func (in *input) read(r io.Reader) error {
	log := in.newLog()
	if err := in.check(); err != nil {
		return log.Wrap(0, err)
	}
	file, err := text.Unpack(r)
	if err != nil {
		return log.Wrap(0, err)
	}
	if in.src, err = text.NewSource(file, log); err != nil {
		return err
	}
	in.builder = build.New(log, in.forBuilder())
	if in.Format == "" {
		in.Format, err = in.findFormat()
	}
	if err == nil {
		err = formatNamed(cmp.Or(in.Format, Table)).read(in)
	}
	if err = in.src.FirstFault(err); err != nil {
		return err
	}
	return in.yieldGraph()
}

func (in *input) newLog() *text.Log {
	log := &text.Log{Guessed: in.Format == "", Wrap: func(line int, cause error) error {
		return &Error{File: in.Name, Line: line, Err: withoutPath(cause)}
	}}
	if in.Note != nil {
		log.Tell = func(note error) { in.Note(note.(*Error)) }
	}
	return log
}

// readSheet reads delimited cells, in the format that is known or else in the one that fits best.
func (in *input) readSheet() error {
	reading, err := sheet.Read(in.src, in.forLayout(), in.builder)
	if err == nil {
		in.Format = Format(reading.Format)
	}
	return err
}

// yieldGraph hands over what the builder has, and empties it.
func (in *input) yieldGraph() error {
	g, err := in.builder.Graph()
	if err != nil {
		return err
	}
	in.builder.Reset()
	if in.unwanted = !in.yield(&Graph{
		Matrix: g.Matrix, Sparse: g.Sparse, Costs: g.Costs, Format: in.Format, Weighted: g.Weighted,
		RowLabels: g.Rows.Labels, ColLabels: g.Cols.Labels, rowShift: g.Rows.Shift, colShift: g.Cols.Shift,
	}, nil); in.unwanted {
		return io.EOF
	}
	return nil
}
