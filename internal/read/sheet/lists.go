package sheet

import (
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// readLists reads lines that each name a row and then its columns, the best first.
func (r *reader) readLists() error {
	var last tail
	heldBack := r.Top == layout.Unsure
	if err := r.each(r.Top == layout.Data, func(line *text.Record) error {
		last.enter(r.Builder, line)
		return r.addList(line)
	}); err != nil {
		return err
	}
	last.note(r.Builder)
	if r.Settle(r.isVertex); heldBack && r.Top == layout.Data {
		if err := r.addList(r.top()); err != nil {
			return err
		}
	}
	r.noteJoinedChoices(true)
	if err := r.FindSides(false); err != nil {
		return err
	}
	r.noteNoRows()
	return nil
}

func (r *reader) addList(line *text.Record) error {
	name, choices := line.Cells[0], line.Cells[1:]
	if r.Colons {
		before, after, _ := strings.Cut(name+" ", ": ")
		if name, after = text.TrimPadding(before), text.TrimPadding(after); after != "" {
			choices = append([]string{after}, choices...)
		}
	}
	i, isNew, err := r.addRow(name)
	if err != nil {
		return err
	} else if !isNew {
		r.Notef("the row label %s is repeated; its lines count as one row", label.Excerpt(name))
	}
	place := 0
	for _, cell := range choices {
		parts := r.parts(cell)
		for k, choice := range parts {
			if r.IsNoEdge(choice) {
				continue
			}
			j, _, err := r.Cols.Add(choice)
			if err != nil {
				return err
			}
			r.Choice(i, j, place+k+1)
		}
		place += max(1, len(parts))
	}
	return nil
}
