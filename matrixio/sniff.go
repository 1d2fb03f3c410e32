package matrixio

import (
	"bytes"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

var (
	pajekOpening  = regexp.MustCompile(`(?i)^\*(vertices|net|network)(\s|$)`)
	dimacsOpening = regexp.MustCompile(`(?i)^p\s+(asn|edge|col|min|max|sp|mat|cnf)\s+\d+\s+\d+$`)
	dimacsComment = regexp.MustCompile(`(?i)^c(\s|$)`)
	dlOpening     = regexp.MustCompile(`(?i)^\s*dl[\s,]+(?:(?:n|nr|nc|nm|format)\s*=|(?:nr|nc)[\s,]+\d)`)
	nautyHeader   = regexp.MustCompile(`^>>(graph6|sparse6|digraph6)<<`)
	hbEnding      = regexp.MustCompile(`^\.(hb|rb|[rcpi][usrhz][ae])$`)
	markup        = regexp.MustCompile(`(?i)^(<\?xml|<!doctype|<html|<graphml|\[\s*([\[{"]|$)|\{\s*("|$)|(strict\s+)?(di)?graph\b.*[\[{]$)`)
)

// ending returns the end of a file's name, such as ".mtx", in lower case and
// without a ".gz" after it.
func ending(name string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
}

// findFormat returns the format that is named, or else that the content shows, or
// else that the file's name suggests. It returns the empty format for delimited
// cells, which are told apart once they are split.
func (s *source) findFormat() (Format, error) {
	if s.Format != "" {
		return s.Format, nil
	}
	head := s.Head()
	if isOurSheet(head) {
		return "", nil
	}
	if found := nautyHeader.FindSubmatch(head); found != nil {
		return "", s.Errorf("this is nauty's %s, which does not mark the two sides; only bitmatch filter --format graph6 reads nauty's output, and only as graph6 (nauty-copyg -g)", found[1])
	}
	if format := formatByOpening(head); format != "" {
		return format, nil
	}
	switch end := ending(s.Name); {
	case end == ".mtx" || end == ".mm":
		return MatrixMarket, nil
	case hbEnding.MatchString(end):
		return HarwellBoeing, nil
	case end == ".asn":
		return DIMACS, nil
	case end == ".dl":
		return DL, nil
	case end == ".edges" || end == ".edgelist" || isKonect(head) || networkXDelimiter(head) != 0:
		return Edges, nil
	}
	if first, _, _ := bytes.Cut(bytes.TrimSpace(head), []byte{'\n'}); markup.Match(bytes.TrimSpace(first)) {
		return "", s.Errorf("this looks like JSON, XML or a graph language; save the edges as CSV, or name the format with --format")
	}
	s.SkipLongComments()
	if s.Header != HeaderPresent && len(s.IgnoreColumns)+len(s.LabelColumns) == 0 && s.ValueColumn == "" && looksLikeText(s.Preview()) {
		return Text, nil
	}
	return "", nil
}

// formatByOpening knows the formats that announce themselves.
func formatByOpening(head []byte) Format {
	if looksLikeHB(head) {
		return HarwellBoeing
	}
	if dlOpening.Match(head) {
		return DL
	}
	others := 0 // lines that can only be a title
	for line := range bytes.Lines(head) {
		line = bytes.TrimSpace(line)
		_, isBanner := mtxBanner(line)
		switch {
		case isBanner, isFaultyBanner(line):
			return MatrixMarket
		case pajekOpening.Match(line):
			return Pajek
		case dimacsOpening.Match(line):
			return DIMACS
		case len(line) == 0 || line[0] == '%' || dimacsComment.Match(line):
			continue
		}
		if others++; others > scan.MaxTitleLines {
			break
		}
	}
	return ""
}
