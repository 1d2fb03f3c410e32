package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A rule is one reason for a verdict. Of a list of rules, the first that holds decides.
type rule[V Fit | topVerdict] struct {
	name    string
	verdict V
	holds   func(p *profile) bool
}

// decide returns the zero verdict if no rule holds.
func decide[V Fit | topVerdict](rules []rule[V], p *profile) (verdict V) {
	for _, r := range rules {
		if r.holds(p) {
			return r.verdict
		}
	}
	return verdict
}

func always(*profile) bool { return true }

// where makes rules hold only under a condition.
func where(condition func(*profile) bool, rules []rule[Fit]) []rule[Fit] {
	for k, r := range rules {
		rules[k].holds = func(p *profile) bool { return condition(p) && r.holds(p) }
	}
	return rules
}

// Readings returns those that fit, the best first. There is at least one, whose reader names the fault.
func (s *Sheet) Readings() ([]*Reading, error) {
	if s.Sizes != nil {
		return []*Reading{s.numberedReading()}, nil
	} else if len(s.Sample) == 0 {
		return nil, s.Errorf("%w", text.ErrNoGraph)
	}
	p, err := s.profileAsFlagged()
	if err != nil {
		return nil, err
	}
	if line := p.tallHeaderAt(); line > 0 {
		return nil, s.Wrap(line, ErrTallHeader)
	}
	format := s.Format
	if s.ValueColumn != "" || len(s.LabelColumns) > 1 {
		format = cmp.Or(format, Edges)
	} else if s.Ours && p.corner == OurTableCorner {
		format = cmp.Or(format, Table)
	}
	if s.Ours || s.NetworkX || s.KONECT || format == Lists {
		return []*Reading{p.reading(cmp.Or(format, Edges), offer{}, Declared)}, nil
	}
	readings := p.ranked(format)
	if format != "" && (len(readings) == 0 || readings[0].Fit < Declared || readings[0].Bold) {
		// A named format is read as it is by default, unless the header says better.
		readings = []*Reading{p.reading(format, offer{}, Declared)}
		if format == Table && !s.pinned() {
			for _, o := range p.withoutOddColumns() {
				readings = append(readings, p.reading(Table, o, Declared))
			}
		}
	} else if len(readings) == 0 {
		readings = []*Reading{p.reading(p.fallback(), offer{}, Unfit)}
	}
	best := readings[0]
	return slices.DeleteFunc(readings, func(other *Reading) bool { return other != best && !p.isRival(best, other) }), nil
}

// AsEdges returns the reading that --format edges would take, unless a format is named.
func (s *Sheet) AsEdges() []*Reading {
	if p, err := s.profileAsFlagged(); err == nil && s.Format == "" {
		return []*Reading{p.reading(Edges, offer{}, Unfit)}
	}
	return nil
}

// isRival is false for a mere guess where the file declares its layout. Usual words such as
// worker,task,score do not do that against a table, whose columns may have those names too.
func (p *profile) isRival(best, other *Reading) bool {
	return best.Fit < Declared || other.Fit == Declared ||
		best.Format == Edges && best.Top != SizeLine && !best.Moves() && other.Format == Table && other.Fit >= Likely && p.width > 2 && !p.namesEnds()
}

// ranked returns the readings that the shapes offer and the flags allow.
func (p *profile) ranked(format Format) (readings []*Reading) {
	labelsGiven := len(p.LabelColumns) > 0 || p.ValueColumn != ""
	for _, shape := range shapes {
		if format != "" && shape.format != format || p.Split != "" && (shape.format == Table || shape.format == Matrix) {
			continue
		}
		for _, p.offer = range shape.offers(p) {
			movesLabels := shape.format == Matrix || p.offer.front != nil || slices.Contains(p.offer.ignored, 0)
			if movesLabels && labelsGiven || p.header != HeaderAuto && cmp.Or(p.offer.header, p.header) != p.header {
				continue
			}
			if fit := decide(*shape.rules, p); fit != Unfit {
				r := p.reading(shape.format, p.offer, fit)
				r.Bold, readings = shape.bold != nil && shape.bold(p, fit), append(readings, r)
			}
		}
	}
	slices.SortStableFunc(readings, func(a, b *Reading) int { return cmp.Compare(b.Fit, a.Fit) })
	return readings
}

// fallback is for a sample that nothing fits: the format whose reader will best name the fault.
func (p *profile) fallback() Format {
	if p.Split == "" && p.width > 2 && (p.hasNames() || p.corner == "") && !p.isText(1) && !p.rowsRepeat() {
		return Table
	}
	return Edges
}

var formatNames = map[Format]string{Edges: "an edge list", Table: "a table", Matrix: "a matrix without labels", Lists: "a row and its choices on each line"}

// reading works out an offer, on top of what the flags say.
func (p *profile) reading(format Format, o offer, fit Fit) *Reading {
	o.front, o.ignored = p.flagged.columns(o.front), p.flagged.columns(o.ignored)
	r := &Reading{Format: format, Header: cmp.Or(p.header, o.header), What: cmp.Or(o.what, formatNames[format]), Fit: fit, arrows: p.flagged.arrows, offer: o}
	r.arrange(p.Sample, slices.Concat(p.flagged.front, o.front), slices.Concat(p.flagged.offer.ignored, o.ignored))
	arranged := *p
	if r.Moves() {
		arranged = *newProfile(p.Sheet, r)
	}
	arranged.header = r.Header
	top := decide(*topRules[format], &arranged)
	r.Top, r.Doubt, r.Colons = top.Top, top.doubt, format == Lists && arranged.labelsEndWithColon()
	p.giveRoles(r)
	return r
}

// numberedReading is that of a KONECT file that gives its sizes, which leaves nothing to guess.
func (s *Sheet) numberedReading() *Reading {
	r := &Reading{Format: Edges, Top: Data, Header: s.Header, What: formatNames[Edges], Fit: Declared}
	r.arrange(s.Sample, nil, nil)
	s.giveRoles(r)
	return r
}

// giveRoles says what each column is that is not ignored.
func (s *Sheet) giveRoles(r *Reading) {
	roles := map[Format][]Role{Edges: {RowLabel, ColLabel, LeftOut}, Table: {RowLabel, Cell}, Matrix: {Cell}, Lists: {RowLabel, Choice}}[r.Format]
	for at, k := range slices.Backward(r.order) {
		r.Roles[k] = roles[min(at, len(roles)-1)]
	}
	if r.Format != Edges {
		return
	}
	r.hasWeights = s.findValues(r) && r.ValueAt < len(r.order) && !r.IsBlank(r.order[r.ValueAt])
	forbids := func(cell string) bool { return cell != "" && s.NoEdge(cell) && !text.KindOf(cell).IsNumber() }
	for at, k := range r.order {
		isValue := at == r.ValueAt && r.hasWeights || at > 2 && s.NetworkX
		if r.Roles[k] == LeftOut && (isValue || s.NoEdge != nil && slices.ContainsFunc(text.Column(r.Sample, at), forbids)) {
			r.Roles[k] = Value
		}
	}
}

// findValues looks at what follows the labels of an edge list. The values are in the column that
// a flag names, or else a word such as "cost", or else in the first. It reports whether that has any.
func (s *Sheet) findValues(r *Reading) bool {
	const mostColumns = 64
	body := r.Sample
	if r.Top == SizeLine {
		body = body[1:]
	}
	if r.ValueAt = 2; len(body) == 0 || s.NetworkX || s.ValueColumn != "" {
		return true
	}
	top, named := body[0], -1
	if r.namesValues() {
		body, named = body[1:], slices.IndexFunc(top.Cells[2:], isWeightWord)
	}
	r.ValueAt += max(named, 0)
	numeric := 0
	for k := 2; k < min(top.Width, mostColumns); k++ {
		t := text.TallyColumns(body, k, k+1)
		if t.Marks() > 0 && t[text.Numeric]+t[text.Word] == 0 {
			r.MaySay = append(r.MaySay, k)
		}
		numeric += min(t.Numbers(), 1)
	}
	if named >= 0 {
		r.costsInDoubt = s.Priced && slices.ContainsFunc(top.Cells[r.ValueAt+1:], isWeightWord)
	} else if s.Priced && numeric > 0 { // a column before a label is mostly a key or a time
		r.costsInDoubt = numeric > 1 || r.order[2] < max(r.order[0], r.order[1]) || isKeyWord(top.Cell(2))
	}
	return s.Priced || named >= 0 || text.TallyColumns(body, 2, 3).Numbers() > 0
}

// profileAsFlagged returns the profile of the sample with its columns arranged as the flags say.
func (s *Sheet) profileAsFlagged() (*profile, error) {
	s.addCorner()
	r, top := &Reading{Header: s.Header}, s.Sample[0]
	var front, ignored []int
	for _, name := range s.IgnoreColumns {
		if s.Header == HeaderAbsent {
			return nil, s.ErrorAt(top.At, "--ignore-column needs a header, and --no-header says that there is none")
		}
		r.Header = HeaderPresent
		columns, err := s.find("--ignore-column", name, r)
		if err != nil {
			return nil, err
		}
		ignored = append(ignored, columns...)
	}
	isFree := func(k int) bool { return !slices.Contains(front, k) && !slices.Contains(ignored, k) }
	for _, name := range s.LabelColumns {
		columns, err := s.find("--label-column", name, r)
		if err != nil {
			return nil, err
		} else if !isFree(columns[0]) {
			return nil, s.ErrorAt(top.At, "--label-column: the column %s is named twice", label.Excerpt(name))
		}
		front = append(front, columns[0])
	}
	if s.ValueColumn != "" && !s.NetworkX {
		columns, err := s.find("--value-column", s.ValueColumn, r)
		if err != nil {
			return nil, err
		}
		for k := 0; len(front) < 2; k++ {
			if k != columns[0] && isFree(k) {
				front = append(front, k)
			}
		}
		front = append(front, columns[0])
	}
	if front == nil && s.hasArrows() {
		ignored, r.arrows = append(ignored, 1), true
	}
	r.offer.ignored = ignored
	if r.arrange(s.Sample, front, ignored); len(r.Sample) == 0 {
		return nil, s.ErrorAt(top.At, "--ignore-column leaves no column")
	}
	return newProfile(s, r), nil
}

// addCorner gives a table's header that lacks one a corner, where a flag is to find a column by its name.
func (s *Sheet) addCorner() {
	isName := func(name string) bool {
		place, isNumber := text.Count(name)
		return name != "" && (!isNumber || place > int64(s.Sample[0].Width)+1)
	}
	if len(s.IgnoreColumns) == 0 || !every(s.IgnoreColumns, isName) || cmp.Or(strings.Join(s.LabelColumns, " "), "1") != "1" || s.ValueColumn != "" || cmp.Or(s.Format, Table) != Table {
		return
	}
	if p := newProfile(s, &Reading{Sample: s.Sample}); p.lacksCorner() && !p.isText(1) && p.corner != "" {
		top := &s.Sample[0]
		top.Cells, top.Width = slices.Insert(top.Cells, 0, ""), top.Width+1
	}
}

// find returns the columns that a flag names: by their header, which shows r that there is one, or else by a number from 1.
func (s *Sheet) find(flag, name string, r *Reading) ([]int, error) {
	top := s.Sample[0]
	number, isNumber := text.Count(name)
	if columns := columnsNamed(top, name); columns != nil && (!isNumber || r.Header == HeaderPresent) {
		r.Header = cmp.Or(r.Header, HeaderPresent)
		return columns, nil
	}
	if isNumber && number > 0 && slices.ContainsFunc(s.Sample, func(r text.Record) bool { return int64(r.Width) >= number }) {
		return []int{int(number - 1)}, nil
	}
	return nil, s.ErrorAt(top.At, "%s: the header has no column %s, only %s", flag, label.Excerpt(name), label.Excerpt(strings.Join(top.Cells, ", ")))
}

// hasArrows knows edges that are typed as "Ana -> early".
func (s *Sheet) hasArrows() bool {
	arrow := s.Sample[0].Cell(1)
	return s.Scanner.Delimiter == ' ' && s.Format != Table && slices.Contains([]string{"->", "=>", "<->", "→", "--"}, arrow) &&
		every(s.Sample, func(r text.Record) bool { return r.Cell(1) == arrow && len(r.Cells) > 2 })
}
