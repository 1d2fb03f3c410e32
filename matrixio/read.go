package matrixio

import (
	"errors"
	"io"
	"iter"
	"os"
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
		wanted := true
		err := readGraphs(r, opts, func(g *Graph) bool {
			wanted = yield(g, nil)
			return wanted
		})
		if err != nil && wanted {
			yield(nil, err)
		}
	}
}

func readGraphs(r io.Reader, opts Options, yield func(*Graph) bool) error {
	if err := opts.check(); err != nil {
		return &Error{File: opts.Name, Err: err}
	}
	s, err := newSource(r, opts)
	if err != nil {
		return err
	}
	format, err := s.findFormat()
	if err != nil {
		return s.FirstFault(err)
	}
	var g *Graph
	switch format {
	case Text:
		return s.FirstFault(readText(s, yield))
	case Lines:
		return s.FirstFault(readLines(s, yield))
	case MatrixMarket:
		g, err = readMatrixMarket(s)
	case HarwellBoeing:
		g, err = readHarwellBoeing(s)
	case Pajek:
		g, err = readPajek(s)
	case DIMACS:
		g, err = readDIMACS(s)
	case DL:
		g, err = readDL(s)
	default:
		g, err = readSheet(s, format)
	}
	if err = s.FirstFault(err); err == nil {
		yield(g)
	}
	return err
}
