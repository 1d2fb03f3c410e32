package bitmatrix

import "fmt"

// The panic values here are formatted only when printed, which keeps the checks
// cheap enough to inline.

type cellError struct{ i, j, rows, cols int }

const writeToWrapped = "bitmatrix: a wrapped matrix cannot be written to; CopyFrom makes one that can"

func (e cellError) Error() string {
	if uint(e.i) < uint(e.rows) && uint(e.j) < uint(e.cols) {
		return writeToWrapped
	}
	return fmt.Sprintf("bitmatrix: row %d, column %d is outside a %dx%d matrix", e.i, e.j, e.rows, e.cols)
}

type lineError struct {
	kind           string
	at, rows, cols int
}

func (e lineError) Error() string {
	if e.kind == "row" && uint(e.at) < uint(e.rows) {
		return writeToWrapped
	}
	return fmt.Sprintf("bitmatrix: %s %d is outside a %dx%d matrix", e.kind, e.at, e.rows, e.cols)
}

func (m *Matrix) checkCell(i, j int) {
	if uint(i) >= uint(m.rows.Len) || uint(j) >= uint(m.rows.Cols) {
		panic(cellError{i, j, m.rows.Len, m.rows.Cols})
	}
}

func (m *Matrix) checkWrite(i, j int) {
	if uint(i) >= uint(m.writable) || uint(j) >= uint(m.rows.Cols) {
		panic(cellError{i, j, m.rows.Len, m.rows.Cols})
	}
}

func (m *Matrix) checkRowWrite(i int) {
	if uint(i) >= uint(m.writable) {
		panic(lineError{"row", i, m.rows.Len, m.rows.Cols})
	}
}

func (m *Matrix) checkRow(i int) {
	if uint(i) >= uint(m.rows.Len) {
		panic(lineError{"row", i, m.rows.Len, m.rows.Cols})
	}
}

func (m *Matrix) checkCol(j int) {
	if uint(j) >= uint(m.rows.Cols) {
		panic(lineError{"column", j, m.rows.Len, m.rows.Cols})
	}
}
