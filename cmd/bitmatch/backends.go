package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/kernels"
)

func init() { register(newBackendsCommand) }

type backendJSON struct {
	Name    string `json:"name"`
	Default bool   `json:"default"`
}

func newBackendsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "backends",
		Short: "List the backends that this CPU runs",
		Long: `Backends lists the sets of kernels that this CPU runs, and marks the default: the
fastest, or the one that the variable BITMATCH_BACKEND names.`,
		Example: `  bitmatch backends
  BITMATCH_BACKEND=generic bitmatch backends --json`,
		Args: cobra.NoArgs,
	}
	asJSON := cmd.Flags().Bool("json", false, "print one JSON object a line, one for each backend")
	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		for _, b := range kernels.Available() {
			isDefault := b.Name == kernels.Default().Name
			switch {
			case *asJSON:
				err = writeJSON(cmd.OutOrStdout(), backendJSON{b.Name, isDefault})
			case isDefault:
				_, err = fmt.Fprintln(cmd.OutOrStdout(), b.Name, "(default)")
			default:
				_, err = fmt.Fprintln(cmd.OutOrStdout(), b.Name)
			}
		}
		return err
	}
	return cmd
}
