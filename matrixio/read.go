package matrixio

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"iter"
	"os"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/read"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/json"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/numpy"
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
		if in.inspection, _ = r.(*read.Inspection); in.inspection != nil {
			r = in.inspection.Reader
		}
		if err := in.read(r); err != nil && err != io.EOF && !in.unwanted {
			yield(nil, err)
		}
	}
}

// An input is a file that is being read.
type input struct {
	Options    // with the Format, once that is found
	file       read.File
	builder    *build.Builder
	inspection *read.Inspection // nil unless the caller asks how the file is read

	yield    func(*Graph, error) bool
	unwanted bool // yield has asked for no more
}

// read yields the graphs of a file. A reader's io.EOF says that there is none left to yield.
func (in *input) read(r io.Reader) (err error) {
	log := in.newLog()
	if err := in.check(); err != nil {
		return log.Wrap(0, err)
	} else if in.file, err = read.Open(r, log, in.Encoding, in.Sheet); err != nil {
		return err
	}
	defer in.file.Close()
	defer in.report()
	if in.builder = build.New(log, in.forBuilder()); in.file.Text == nil {
		err = in.readNumPy()
	} else {
		err = in.readText(in.file.Text)
	}
	if err != nil {
		return err
	} else if in.namesColumns() && !in.isSheet() {
		log.NoteAt(0, "the format %s is no spreadsheet, so --label-column, --ignore-column, --value-column and --split change nothing", in.Format)
	}
	return in.yieldGraph()
}

// isSheet reports whether the file is read as delimited cells, or still may be.
func (in *input) isSheet() bool {
	return slices.Contains([]Format{"", Edges, Table, Matrix, Lists}, in.Format)
}

// namesColumns reports whether an option says what some column of a sheet holds.
func (o *Options) namesColumns() bool {
	return len(o.IgnoreColumns)+len(o.LabelColumns) > 0 || o.ValueColumn != "" || o.Split != ""
}

func (in *input) readText(src *text.Source) (err error) {
	size := 4 << 10
	if in.Format == Lines {
		size = 1 // whoever writes them may wait for each answer
	}
	start := src.Start(size)
	start = bytes.Clone(start[:min(len(start), 16<<10)])
	isSheet := in.isSheet()
	switch refusal := layout.RefusePrefLib(start); {
	case refusal != nil:
		return src.Errorf("%w", refusal)
	case json.Opens(start) && in.Format == "":
		in.Format = JSON
	case json.Opens(start) && isSheet:
		return src.Errorf("this is JSON; use --format json, or no --format")
	case in.Format == "":
		in.Format, err = in.findFormat(src)
	}
	if err == nil {
		err = formatNamed(cmp.Or(in.Format, Table)).read(in)
	}
	if b := in.builder; b.Rows.Labels != nil || b.Cols.Labels != nil || isSheet && err != nil {
		src.NoteEncoding()
	}
	if err = src.FirstFault(err); err != nil && err != io.EOF && !isSheet {
		return cmp.Or(layout.RefuseTallHeader(start, src.Quiet()), err)
	}
	return err
}

func (in *input) readNumPy() (err error) {
	if in.Format != "" && in.Format != NumPy && in.Format != Matrix {
		return in.builder.Errorf("this is NumPy's file, whose array is read as a matrix, and not as --format %s; leave that out, or save the array as text", in.Format)
	}
	switch in.Format = NumPy; {
	case in.file.Array != nil:
		return numpy.Read(in.file.Array, in.builder)
	case in.file.Arrays != nil:
		in.file.Sheet, err = numpy.ReadArchive(in.file.Arrays, in.Sheet, in.builder)
		return err
	}
	return in.builder.Errorf("this is no .npy or .npz file; leave out --format, or name another")
}

// report fills in the inspection.
func (in *input) report() {
	if i := in.inspection; i != nil {
		if i.Format, i.Sheet = string(in.Format), in.file.Sheet; in.file.Text != nil && i.Sheet == "" {
			i.Encoding = cmp.Or(in.file.Text.Encoding, "utf-8")
		}
	}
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
	var asked *layout.Account
	if in.inspection != nil {
		asked = &in.inspection.Account
	}
	format, err := sheet.Read(in.file.Text, in.forLayout(&in.builder.Options), in.builder, asked)
	in.Format = Format(format)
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
