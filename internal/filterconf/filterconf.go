// Package filterconf holds the settings of a heuristics.Filter, so that the
// project's own measurements can reach one that users have no need of.
package filterconf

import "github.com/bitmatch-go/bitmatch/kernels"

// Config is what the options of heuristics.New fill in.
type Config struct {
	Order   string
	Cutoff  int
	Backend *kernels.Backend

	NoShortcut bool
}

// NoShortcut is an option for heuristics.New. With it, the filter does not pass
// a matrix on the strength of a perfect matching that it came across, but goes
// through the tests. The verdicts are the same; the times are the tests' own.
func NoShortcut(c *Config) { c.NoShortcut = true }
