// Package sheets makes small spreadsheets at random, for the tests of the readers. Each
// starts as one of the layouts that people use, or as none, and is then saved sloppily.
package sheets

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Sheet is a file, with the flags of the command that it is to be read under.
type Sheet struct {
	Text  string
	Flags []string // each as --name or --name=value
}

// Number returns sheet k of an endless corpus, which never changes.
func Number(k int) Sheet {
	d := dice{rand.New(rand.NewPCG(uint64(k), 20))}
	header, columns := d.layout()
	rows := make([][]string, d.IntN(pick(d, 3, 6, 6, 6, 14))+d.IntN(3))
	for i := range rows {
		for _, cell := range columns {
			rows[i] = append(rows[i], cell(i))
		}
	}
	if d.oneIn(25) {
		header = strings.Fields(fmt.Sprint(len(rows)+d.IntN(9), 9+d.IntN(4), len(rows)+d.IntN(9)/8))
	}
	if !d.oneIn(4) {
		rows = slices.Insert(rows, 0, header)
	}
	return Sheet{d.save(d.spoil(rows)), d.flags(header)}
}

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// A column gives the cell of each line.
type column func(line int) string

// among returns a column of the cells, which commas separate.
func (d dice) among(cells string) column {
	return func(int) string { return pick(d, strings.Split(cells, ",")...) }
}

func counting(format string, first, linesEach int) column {
	return func(line int) string { return fmt.Sprintf(format, first+line/linesEach) }
}

func (d dice) names() column {
	return pick(d, counting("n%d", 0, 1), counting("n%d", 0, 1), counting("%d", d.IntN(2), 1), counting("%d", 101, 1), counting("Al %d", 0, 1))
}

func (d dice) ends() column {
	return pick(d, d.names(), counting("%d", 1, 2), counting("r%d", 1, 3), func(line int) string { return fmt.Sprint(1 + line%3) },
		d.among("p,q,r,s"), d.among("p,q,n1,n2"), d.among("0,1,2,3,4,5,6,7,8"), d.among("0,1"), d.among("x,y,z"), d.among("1.0,2.0,3.0"), d.among("70,71,90"))
}

func (d dice) values() column {
	return d.among(pick(d, "0,1", "0,1", "0,1,1,", "x,", "yes,no", "y,n", "0,0,2,5,9", "1,2,3,4,5,6,7", "0.5,2.5,0,7.25",
		"0,3,8,inf", "0,1,NA", "1,-1", "4,,0", "120,450,900", "0,2,4,1.5,3,6,7,8,9,oops", "yes,no,maybe"))
}

func (d dice) anything() column {
	return pick(d, d.names(), d.ends(), d.values(), d.among("ok,late,,"))
}

// layout returns a header and its columns.
func (d dice) layout() (header []string, columns []column) {
	add := func(names string, cells column) {
		header, columns = append(header, d.among(names)(0)), append(columns, cells)
	}
	several := func(next func() column) {
		names := strings.Split(pick(d, "Mon,Tue,Wed,Thu,Fri", "V1,V2,V3,V4,V5", "0,1,2,3,4", "1,2,3,4,5", "31,17,48,22,60", "task,points,room,fee,year",
			"driver,teacher,doctor,left,right", "first,second,third,fourth,fifth", "task,cost,from,to,total"), ",")
		for _, name := range names[:pick(d, 1, 2, 2, 3, 3, 4, 5)] {
			add(name, next())
		}
	}
	if d.oneIn(5) {
		add(",,id,no", pick(d, counting("%d", d.IntN(2), 1), d.names()))
	}
	switch same := pick(d, d.values(), d.values(), d.values(), d.ends()); d.IntN(7) {
	case 0, 1: // an edge list
		ends := strings.Fields(pick(d, "source target", "to from", "worker task", "user item", "car bay", "node1 node2"))
		add(ends[0], d.ends())
		add(ends[1], d.ends())
		for k := range d.IntN(4) {
			add([]string{"weight,score,points,room", "cost,days", "year"}[k], pick(d, d.values(), d.anything()))
		}
	case 2, 3: // a table, or lists
		add(",,who,name,worker,0,id", d.names())
		several(func() column { return same })
	case 4: // a matrix
		several(func() column { return same })
	case 5:
		add(",who,name", d.anything())
		several(d.anything)
	case 6: // a table with a column that is unlike the others
		add("who,name,dept", d.names())
		several(func() column { return same })
		add("total,age,remark", d.anything())
		k, last := d.IntN(len(header)), len(header)-1
		columns[k], columns[last] = columns[last], columns[k]
	}
	return header, columns
}

// spoil does to the rows a few of the things that people do.
func (d dice) spoil(rows [][]string) [][]string {
	for len(rows) > 0 && d.oneIn(3) {
		i := d.IntN(len(rows))
		switch row := slices.Clone(rows[i]); d.IntN(10) {
		case 0, 1:
			title := pick(d, [][]string{{"Plan"}}, [][]string{{"Plan for May"}, nil}, [][]string{{"Exported:", "today"}},
				[][]string{{"Week", "of", "the", "fair"}}, [][]string{{"Plan", "May"}, nil}, [][]string{{"# source", "target"}})
			rows = slices.Concat(title, rows)
		case 2:
			rows = slices.Insert(rows, i, nil)
		case 3:
			rows[i] = row[:d.IntN(len(row)+1)]
		case 4:
			rows[i] = append(row, d.anything()(i))
		case 5:
			rows = append(rows, pick(d, row, []string{"Total", "2", "1"}, []string{"printed", "today"}))
		case 6: // R writes no corner
			rows[0] = rows[0][min(1, len(rows[0])):]
		default:
			change := pick(d,
				func(row []string) []string { return slices.Concat([]string{""}, row) },
				func(row []string) []string { return slices.Concat(row, []string{""}) },
				func(row []string) []string { return row[:1+d.IntN(len(row))] },
				func(row []string) []string { return slices.Concat(row[:1], []string{"->"}, row[1:]) },
				func(row []string) []string { return slices.Concat([]string{row[0] + ":"}, row[1:]) },
				func(row []string) []string { return slices.Concat(row[:min(2, len(row))], []string{"{'weight': 2}"}) },
				func(row []string) []string {
					return slices.Concat(row, []string{fmt.Sprint(strings.Count(fmt.Sprint(row[1:]), "1"))})
				})
			for k := range rows {
				if len(rows[k]) > 0 {
					rows[k] = change(rows[k])
				}
			}
		}
	}
	return rows
}

func (d dice) save(rows [][]string) (text string) {
	delimiter, decimalComma := pick(d, ",", ",", ",", ",", ";", "\t", " ", " ", "|"), d.oneIn(3)
	for _, row := range rows {
		text += strings.Join(row, delimiter) + "\n"
	}
	if decimalComma && delimiter != "," {
		return strings.ReplaceAll(text, ".", ",")
	}
	return text
}

func (d dice) flags(header []string) (flags []string) {
	column := func() string { return pick(d, pick(d, header...), fmt.Sprint(1+d.IntN(3))) }
	if d.oneIn(5) {
		flags = append(flags, "--format="+pick(d, "edges", "table", "matrix", "lists", "lists"))
	}
	if d.oneIn(8) {
		flags = append(flags, pick(d, "--header", "--no-header"))
	}
	for d.oneIn(7) {
		flags = append(flags, pick(d, "--ignore-column=", "--label-column=", "--label-column=", "--value-column=")+column())
	}
	if d.oneIn(6) {
		flags = append(flags, pick(d, "--at-most=3", "--at-most=3", "--no-edge=-1", "--keep-zeros", "--drop-zeros", "--sides=color"))
	}
	return flags
}
