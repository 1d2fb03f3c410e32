package matrixio

import (
	"bytes"
	"path/filepath"
	"regexp"
	"strings"
)

var (
	pajekOpening  = regexp.MustCompile(`(?i)^\*(vertices|network)(\s|$)`)
	dimacsOpening = regexp.MustCompile(`(?i)^p\s+(asn|edge|col|min|max|sp|mat|cnf)\s+\d+\s+\d+$`)
	dimacsComment = regexp.MustCompile(`(?i)^c(\s|$)`)
	hbEnding      = regexp.MustCompile(`^\.(hb|rb|[rcpi][usrhz][ae])$`)
	markup        = regexp.MustCompile(`(?i)^(<\?xml|<!doctype|<html|<graphml|\[\s*([\[{"]|$)|\{\s*("|$)|(strict\s+)?(di)?graph\b.*[\[{]$)`)
)

// isNetworkX knows the edge list that NetworkX writes, with a dictionary of attributes on each line.
var isNetworkX = regexp.MustCompile(`^[^\s,;]+ [^\s,;]+ \{('.*)?\}\n`).Match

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
	head := s.head()
	if isOurSheet(head) {
		return "", nil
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
	case end == ".edges" || end == ".edgelist" || isKonect(head) || isNetworkX(head):
		return Edges, nil
	}
	if first, _, _ := bytes.Cut(bytes.TrimSpace(head), []byte{'\n'}); markup.Match(bytes.TrimSpace(first)) {
		return "", s.errorf("this looks like JSON, XML or a graph language; save the edges as CSV, or name the format with --format")
	}
	s.skipLongComments()
	if s.Header != HeaderPresent && len(s.IgnoreColumns) == 0 && looksLikeText(s.preview()) {
		return Text, nil
	}
	return "", nil
}

// formatByOpening knows the formats that announce themselves.
func formatByOpening(head []byte) Format {
	if looksLikeHB(head) {
		return HarwellBoeing
	}
	others := 0 // lines that can only be a title
	for line := range bytes.Lines(head) {
		line = bytes.TrimSpace(line)
		_, isBanner := mtxBanner(line)
		switch {
		case isBanner, bytes.HasPrefix(line, []byte("%%")) && bytes.Contains(bytes.ToLower(line), []byte(" coordinate ")):
			return MatrixMarket
		case pajekOpening.Match(line):
			return Pajek
		case dimacsOpening.Match(line):
			return DIMACS
		case len(line) == 0 || line[0] == '%' || dimacsComment.Match(line):
			continue
		}
		if others++; others > maxTitleLines {
			break
		}
	}
	return ""
}
