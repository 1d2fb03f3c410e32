// Package tools has no code. Its go.mod pins the programs that the Makefile
// runs, and keeps their requirements out of the library's.
package tools
