// Package matrixio reads and writes bipartite graphs, with their labels, in the
// formats that people have them in: spreadsheets, edge lists, NumPy's arrays, JSON
// and the files of matrix collections.
//
// [ReadFile] and [Read] return the one graph of a file, and [Graphs] each of
// several. The [Format] is told from the content and the file's ending, unless
// [Options] names it. Every file may be compressed with gzip, and a spreadsheet may be an
// Excel workbook. Text is in UTF-8, UTF-16, Windows-1252 or [Options.Encoding], and ends
// its lines with LF, CRLF or CR.
//
// A faulty file gets an [*Error]. One that could mean two things is read in the likelier
// way, and [Options.Note] is told what each column was taken as and what settles it, so a
// caller who sets no Note does not learn of a guess. A few layouts, such as [Lists], are never
// guessed, and are errors until an option names them. Messages name options by the flags of the
// bitmatch command: --no-header is Header: HeaderAbsent, and so on.
//
// Input may come from anywhere. A graph past the limits of its [Hold], a line of
// more than 16 MiB (in JSON, a value), a label of more than 1,024 bytes and labels on a side
// of more than 64 MiB and 40 bytes each are errors, raised before the memory is taken.
// Input is streamed, but for a workbook's shared texts (up to 64 MiB) and an .xlsx or .npz
// archive that is gzipped or comes from a pipe (up to 256 MiB).
package matrixio
