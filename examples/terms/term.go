package main

import (
	"maps"
	"slices"
	"strings"
)

// A term is a symbol with arguments. In a pattern, a capital letter is a variable.
type term struct {
	symbol string
	args   []term
}

func t(symbol string, args ...term) term { return term{symbol, args} }

// sum returns a flat sum. Since + is associative, (a + b) + c and a + (b + c) are
// both the list a, b, c.
func sum(args ...term) term {
	flat := t("+")
	for _, arg := range args {
		if arg.symbol == "+" {
			flat.args = append(flat.args, arg.args...)
		} else {
			flat.args = append(flat.args, arg)
		}
	}
	return flat
}

func (x term) String() string {
	var args []string
	for _, arg := range x.args {
		args = append(args, arg.String())
	}
	switch {
	case len(args) == 0:
		return x.symbol
	case x.symbol == "+":
		return strings.Join(args, " + ")
	}
	return x.symbol + "(" + strings.Join(args, ", ") + ")"
}

// bindings gives each variable the text of its term.
type bindings map[string]string

// bind matches a pattern against a term, argument by argument, and adds what its
// variables must be. It fails if that contradicts what they are.
func (b bindings) bind(pattern, subject term) bool {
	if isVariable := pattern.symbol[0] >= 'A' && pattern.symbol[0] <= 'Z'; isVariable {
		if _, bound := b[pattern.symbol]; !bound {
			b[pattern.symbol] = subject.String()
		}
		return b[pattern.symbol] == subject.String()
	}
	return pattern.symbol == subject.symbol && slices.EqualFunc(pattern.args, subject.args, b.bind)
}

func (b bindings) String() string {
	var list []string
	for _, variable := range slices.Sorted(maps.Keys(b)) {
		list = append(list, variable+" = "+b[variable])
	}
	return strings.Join(list, ", ")
}
