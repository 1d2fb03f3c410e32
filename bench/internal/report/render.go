package main

import (
	"errors"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func asPrinted(output string) (string, error) { return output, nil }

// lastLine keeps a race's title and its summary.
func lastLine(output string) (string, error) {
	lines := strings.Split(strings.TrimSpace(output), "\n")
	title, _, _ := strings.Cut(lines[0], ". Times")
	return title + ":\n\n" + lines[len(lines)-1], nil
}

func withChart(output string) (string, error) {
	svg, err := chart(output)
	if err != nil {
		return "", err
	}
	return output, os.WriteFile(chartPath, []byte(svg), 0o666)
}

var benchmarkLine = regexp.MustCompile(`(?m)^Benchmark(\S+)/n=(\d+)/backend=(\w+)\S*\s+\d+\s+([\d.]+) ns/op`)

// byBackend sets the best times in the output of "go test -bench" side by side,
// with each backend's speed over that of the first, which is plain Go.
func byBackend(output string) (string, error) {
	type cell struct{ name, backend string }
	var names, backends []string
	var n string
	best := map[cell]float64{}
	for _, match := range benchmarkLine.FindAllStringSubmatch(output, -1) {
		c := cell{strings.NewReplacer("/test=", " ", "/family=mix", "").Replace(match[1]), match[3]}
		nanos, err := strconv.ParseFloat(match[4], 64)
		if err != nil {
			return "", err
		}
		if old, seen := best[c]; !seen || nanos < old {
			best[c] = nanos
		}
		names, backends, n = include(names, c.name), include(backends, c.backend), match[2]
	}
	if len(names) == 0 {
		return "", errors.New("no benchmark ran")
	}
	t := table.New("benchmark", backends[0])
	for _, backend := range backends[1:] {
		t[0] = append(t[0], backend, "speed-up")
	}
	for _, name := range names {
		plain := best[cell{name, backends[0]}]
		row := []string{name, table.Time(plain / 1000)}
		for _, backend := range backends[1:] {
			nanos := best[cell{name, backend}]
			row = append(row, table.Time(nanos/1000), table.Ratio(plain/nanos))
		}
		t.Add(row...)
	}
	return "n = " + n + ". Times are microseconds a graph.\n\n" + t.String(), nil
}

func include(list []string, s string) []string {
	if slices.Contains(list, s) {
		return list
	}
	return append(list, s)
}
