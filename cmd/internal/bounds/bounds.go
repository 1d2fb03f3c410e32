// Package bounds reads how many partners the vertices of one side must and may have:
// the same for all, as on a command line, or label by label from a spreadsheet.
package bounds

import (
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

var likeRange = regexp.MustCompile(`(?i)^[-+0-9.,: ]*(:(inf|unlimited))?$`)

// IsRange tells what is meant for [ParseRange] from the name of a file.
func IsRange(text string) bool { return text != "-" && likeRange.MatchString(text) }

// ParseRange reads N, which means exactly N, or MIN:MAX, of which one may be left out.
func ParseRange(text string) (assign.Bounds, error) {
	least, most, isPair := strings.Cut(strings.ReplaceAll(text, " ", ""), ":")
	if !isPair {
		most = least
	}
	if least+most == "" {
		return assign.Bounds{}, fmt.Errorf("%s has no number", label.Excerpt(text))
	}
	return parse(least, most)
}

// Format writes b as [ParseRange] reads it.
func Format(b assign.Bounds) string {
	switch b.Max {
	case b.Min:
		return fmt.Sprint(b.Min)
	case assign.Unlimited:
		return fmt.Sprintf("%d:", b.Min)
	}
	return fmt.Sprintf("%d:%d", b.Min, b.Max)
}

// parse reads a minimum and a maximum. A blank sets no limit.
func parse(least, most string) (b assign.Bounds, err error) {
	b.Max = assign.Unlimited
	if least != "" {
		if b.Min, err = count(least); err != nil {
			return b, err
		} else if b.Min == assign.Unlimited {
			return b, fmt.Errorf("the minimum %s is too large", label.Excerpt(least))
		}
	}
	if most != "" {
		if b.Max, err = count(most); err != nil {
			return b, err
		}
	}
	if b.Min > b.Max {
		return b, fmt.Errorf("the minimum %d is above the maximum %d", b.Min, b.Max)
	}
	return b, nil
}

var thousandsOrDecimals = regexp.MustCompile(`^\+?[1-9][0-9]{0,2}[.,][0-9]{3}$`)

// count reads a whole number, also as a spreadsheet shows it: 2.0, 1e+06, 1 000.
// No vertex has 2^31 edges, so a number from there up is no limit.
func count(cell string) (int, error) {
	if layout.IsNoLimit(cell) {
		return assign.Unlimited, nil
	}
	if thousandsOrDecimals.MatchString(cell) {
		return 0, fmt.Errorf("%s may have thousands or decimals; write it in digits alone", label.Excerpt(cell))
	}
	value := text.Value(cell)
	if !text.KindOf(cell).IsNumber() || strings.HasSuffix(cell, "%") || value < 0 || value != math.Trunc(value) {
		return 0, fmt.Errorf("%s is not a whole number from 0 up", label.Excerpt(cell))
	}
	if value >= math.MaxInt32 {
		return assign.Unlimited, nil
	}
	return int(value), nil
}
