package main

import (
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func init() { register(newConvertCommand) }

func newConvertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE",
		Short: "Write a graph in another format",
		Long: `Convert writes the graph in FILE as mtx, edges, table or text. Without --to, the
ending of the output file decides: .mtx, .csv (edges) or .txt. A further .gz
compresses it. What is written reads back the same, or a note says what the
format cannot hold. An output file is written whole or not at all.`,
		Example: `  bitmatch convert shifts.csv -o shifts.mtx.gz
  bitmatch convert --to table jobs.csv
  bitmatch convert --drop-zeros west0479.rua --to edges -o west0479.csv`,
		Args: oneFile,
	}
	files := addInputFlags(cmd)
	to := cmd.Flags().String("to", "", "write this `FORMAT`: mtx, edges, table or text")
	output := cmd.Flags().StringP("output", "o", "-", "write to this `FILE`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		format, err := outputFormat(*to, *output)
		if err != nil {
			return usageError(cmd, err)
		}
		in, err := files.one(args[0])
		if err != nil {
			return err
		}
		var warnings []string
		err = writeOutput(cmd, *output, func(w io.Writer) (err error) {
			warnings, err = matrixio.Write(w, in.Graph, format)
			return err
		})
		if err != nil {
			return err
		}
		for _, warning := range warnings {
			note(cmd, warning)
		}
		return nil
	}
	return cmd
}

func outputFormat(name, output string) (matrixio.Format, error) {
	if name != "" {
		format := matrixio.Format(strings.ToLower(name))
		if !slices.Contains([]matrixio.Format{matrixio.MatrixMarket, matrixio.Edges, matrixio.Table, matrixio.Text}, format) {
			return "", fmt.Errorf("cannot write the format %q; use mtx, edges, table or text", name)
		}
		return format, nil
	}
	switch filepath.Ext(strings.TrimSuffix(strings.ToLower(output), ".gz")) {
	case ".mtx", ".mm":
		return matrixio.MatrixMarket, nil
	case ".csv", ".edges":
		return matrixio.Edges, nil
	case ".txt":
		return matrixio.Text, nil
	}
	return "", errors.New("name the format to write with --to, or an output file that ends in .mtx, .csv or .txt")
}

// writeOutput writes to standard output for "-", and else to a file, compressed if its name says so.
func writeOutput(cmd *cobra.Command, file string, write func(io.Writer) error) error {
	if file == "-" {
		return write(cmd.OutOrStdout())
	}
	return halt.WriteFile(cmd.Context(), file, func(w io.Writer) error {
		if !strings.EqualFold(filepath.Ext(file), ".gz") {
			return write(w)
		}
		const level = 4 // on lists of edges, a quarter of the default's time for 7% more bytes
		z, _ := gzip.NewWriterLevel(w, level)
		return cmp.Or(write(z), z.Close())
	})
}
