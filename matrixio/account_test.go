package matrixio

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/read"
	"github.com/bitmatch-go/bitmatch/internal/testing/sheets"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestAccounts(t *testing.T) { runCases(t, accountCases) }

func flags(list ...string) Options { return withFlags(Options{}, list...) }

const bids = "judge #,judge,entry #,bid\n4,Ivy,31,yes\n4,Ivy,32,maybe\n6,Kit,31,yes\n"

var accountCases = []readCase{
	{text: bids, want: "4 6 | Ivy Kit | 10/01", note: `row label: "judge #"; column label: "judge"; value: "entry #"; left out: "bid"`},
	{text: bids, opts: flags("--format=edges"), want: "4 6 | Ivy Kit | 10/01", note: "bitmatch inspect"},
	{text: bids, opts: flags("--label-column=judge", "--label-column=entry #"), want: "Ivy Kit | 31 32 | 11/10"},
	{text: "worker,task,points\nAna,1,0\n", want: "Ana | task points | 10", note: "could also be an edge list (--format edges)"},
	{text: "worker,task,score\nAna,1,0\n", want: "Ana | 1 | 1", note: "could also be a table (--format table)"},
	{text: "worker,task,points\nAna,1,0\n", opts: flags("--format=table"), want: "Ana | task points | 10"},
	{text: "source,target,weight\n1,7,3\n2,8,5\n", want: "1 2 | 7 8 | 10/01"},
	{text: "Week,Hour,Ivy,Kit\nw1,8:00,1,1\nw1,9:00,1,1\n", want: "w1 | 8:00 9:00 | 11", note: `column label: "Hour"; value: "Ivy"; left out: "Kit"`},
	{text: "300,120\n640,810\n300,515\n", want: "300 640 | 120 810 515 | 101/010", note: "(--format matrix)"},

	{text: "name,first,Notes\na,p,\nb,q,by bike\n", opts: asLists, want: "a b | p q by bike | 100/011", note: `choice: "first", "Notes"`},
	{text: "Sent,name,first\n9:01,a,p\n9:07,b,p\n", opts: flags("--format=lists", "--label-column=name"), want: "a b | 9:01 p 9:07 | 110/011", note: `choice: "Sent", "first"`},
	{text: "name,first,second\na,p,q\n", opts: flags("--format=lists", "--header", "--label-column=name"), want: "a | p q | 11"},
	{text: "Sent,name,first,second\n9:01,a,p,q\n9:07,b,q,\n", opts: fields("--format=lists --header --label-column=name"), want: "a b | 9:01 p q 9:07 | 1110/0011", note: "--ignore-column Sent leaves it out"},
	{text: "name,rank,first\na,7,p\n", opts: fields("--format=lists --header --label-column=name"), want: "a | 7 p | 11", note: "--ignore-column rank leaves it out"},

	// The labels are given, and the costs are guessed.
	{text: "sent,name,job\n7,a,p\n", opts: fields("--label-column=name --label-column=job --at-most=9"), want: "a | p | 1", note: "--value-column sent settles it"},
	{text: "name,job,id\na,p,7\n", opts: fields("--label-column=name --label-column=job --at-most=9"), want: "a | p | 1", note: "--value-column id settles it"},
	{text: "name,job,capacity,cost\na,p,1,20\n", opts: fields("--label-column=name --label-column=job --at-most=9"), want: "a | p | 1", note: `value: "capacity"; left out: "cost"`},
	{text: "name,job,hours\na,p,7\n", opts: fields("--label-column=name --label-column=job --at-most=9"), want: "a | p | 1"},

	// R writes no corner, so a name stands to the left of its column.
	{text: "p q sum r\na 1 0 2 1\nb 0 1 1 0\n", opts: flags("--ignore-column=sum"), want: twoByThree},

	// An error advises only what would help.
	{text: "name,Mon,Tue\na,Gladly,Gladly\nb,Perhaps,Gladly\nc,Gladly,Perhaps\n", err: "--word Gladly=1 gives it a number"},
	{text: "a,1,0,1\nb,0,1,0,1,1\n,1\n", opts: flags("--no-header"), err: "line 3"},
}

var (
	offeredReading = regexp.MustCompile(`\((--format [^)]*)\)`)
	settlingFlags  = regexp.MustCompile(`if this is right, (.*) settles it(?:; --ignore-column leaves|; see bitmatch)`)
	advisedFlag    = regexp.MustCompile(`(--[\w-]+)(?: '([^']*)'| (-?[^ -][^ ]*))?`)
)

// asAdvised returns opts with the flags of a piece of a command line.
func asAdvised(opts Options, advice string) Options {
	for _, flag := range advisedFlag.FindAllStringSubmatch(advice, -1) {
		opts = withFlags(opts, flag[1]+"="+flag[2]+flag[3])
	}
	return opts
}

// sameGraph reads a file and reports whether it has the labels and edges of g, in any order. It also returns the account's note.
func sameGraph(g *Graph, text string, opts Options) (same bool, account string, err error) {
	opts.Note = func(note *Error) {
		if strings.Contains(note.Error(), "bitmatch inspect") {
			account += note.Error()
		}
	}
	other, err := Read(strings.NewReader(text), opts)
	return err == nil && maps.Equal(facts(g), facts(other)), account, err
}

// The flags that are said to settle a reading give the same graph without the note, whether a note names
// them or inspect does. Those of every other reading that is offered give a graph too.
func TestAdvisedFlagsDoWhatTheySay(t *testing.T) {
	cases := slices.Concat(edgeCases, tableCases, listCases, matrixCases, doubtCases, costCases, accountCases)
	written := len(cases)
	for k := range testkit.Rounds(3000) {
		sheet := sheets.Number(k)
		cases = append(cases, readCase{text: sheet.Text, opts: flags(sheet.Flags...)})
	}
	accounts, misses := 0, 0
	for k, c := range cases {
		// A flag about the header can change what passes for a title, which in a sloppy sheet it may.
		miss := func(format string, args ...any) {
			if misses++; k < written || misses > 1+len(cases)/100 {
				t.Errorf(format, args...)
			}
		}
		inspection := &read.Inspection{Reader: strings.NewReader(c.text)}
		g, err := Read(inspection, c.opts)
		if err != nil || inspection.Reading == nil {
			continue
		}
		check := func(opts Options, advice string) {
			if same, account, err := sameGraph(g, c.text, asAdvised(opts, advice)); !same || account != "" {
				miss("%q: %s gives the same graph: %v, the note %q, and %v", c.text, advice, same, account, err)
			}
		}
		bare := c.opts
		bare.Format, bare.Header, bare.LabelColumns, bare.IgnoreColumns, bare.ValueColumn = "", HeaderAuto, nil, nil, ""
		check(bare, strings.Join(inspection.Pins(true), " "))

		_, account, _ := sameGraph(g, c.text, c.opts)
		if account == "" {
			continue
		} else if accounts++; settlingFlags.MatchString(account) {
			check(c.opts, settlingFlags.FindStringSubmatch(account)[1])
		}
		for _, offer := range offeredReading.FindAllStringSubmatch(account, -1) {
			if _, _, err := sameGraph(g, c.text, asAdvised(c.opts, offer[1])); err != nil {
				miss("%q: %s is offered, and gives %v", c.text, offer[1], err)
			}
		}
	}
	if accounts < 50 {
		t.Errorf("only %d accounts were given", accounts)
	}
}
