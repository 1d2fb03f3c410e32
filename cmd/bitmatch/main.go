// Bitmatch decides whether the bipartite graph in a file has a perfect matching,
// and says why or why not. Run "bitmatch help" for its commands, or see
// docs/command.md.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The exit codes.
const (
	exitYes   = 0
	exitNo    = 1
	exitError = 2
)

// A command returns one of these when it has said all there is to say. Any other
// error is printed, and ends the program with exitError.
var (
	errNo       = errors.New("the answer is no")    // exitNo
	errReported = errors.New("errors were printed") // exitError
)

// commands holds a constructor for each subcommand.
var commands []func() *cobra.Command

// register adds a subcommand. Each one's file calls it from init.
func register(newCommand func() *cobra.Command) { commands = append(commands, newCommand) }

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// run is the whole program, and returns its exit code.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	out := &checkedWriter{w: stdout}
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // given nil, cobra would use os.Args
	root.SetIn(stdin)
	root.SetOut(out)
	root.SetErr(stderr)

	cmd, err := root.ExecuteC()
	if halt.IsClosedPipe(out.err) || halt.IsClosedPipe(err) {
		return halt.ExitClosedPipe
	} else if out.err != nil {
		err = fmt.Errorf("cannot write the output: %w", out.err)
	}
	switch {
	case err == nil:
		return exitYes
	case errors.Is(err, errNo):
		return exitNo
	case !errors.Is(err, errReported):
		report(cmd, err)
	}
	return exitError
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "bitmatch",
		Short: "Decide whether a bipartite graph has a perfect matching",
		Long: `Bitmatch decides whether a bipartite graph has a perfect matching, and says why
or why not. It reads spreadsheets (CSV or .xlsx), edge lists, NumPy, JSON and
matrix files; the file name - is standard input.`,
		Example: `  bitmatch check shifts.csv
  bitmatch match shifts.csv > plan.csv
  bitmatch explain jobs.csv`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(*cobra.Command, []string) error {
			_, err := kernels.FromEnv()
			return err
		},
	}
	root.SetFlagErrorFunc(usageError)
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	return root
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// usageError points from a mistake on the command line to the help.
func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
}

// oneFile checks the arguments of a command that takes one file.
func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) > 1 {
		return usageError(cmd, fmt.Errorf("%s takes one file, and got %d", cmd.Name(), len(args)))
	}
	return someFiles(cmd, args)
}

// someFiles checks the arguments of a command that takes one file or more.
func someFiles(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return usageError(cmd, fmt.Errorf("%s needs a file, or - for standard input", cmd.Name()))
	}
	return nil
}
