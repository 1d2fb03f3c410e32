package main

import (
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/cmd/internal/census"
	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
	"github.com/bitmatch-go/bitmatch/cmd/internal/progress"
	"github.com/bitmatch-go/bitmatch/internal/atomicfile"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

func init() { register(newCensusCommand) }

func newCensusCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "census N",
		Short: "Classify every N x N matrix",
		Long: `Census goes through all N x N matrices whose rows are sorted, for N from 1 to 8,
and counts how many each of the paper's tests rejects, how many have a perfect
matching, and how many have none and slip through. Weighted by their row orders,
they also give the counts over all 2^(N*N) matrices.

With -o, a run that is killed goes on from FILE.checkpoint when it is started
again, and a finished one is not redone. Two runs cannot share a FILE.
See docs/scale.md.`,
		Example: `  bitmatch census 6
  bitmatch census 7 --shard 0/2 -o a.json
  bitmatch census 7 --shard 1/2 -o b.json
  bitmatch census merge a.json b.json`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 1 {
				return usageError(cmd, fmt.Errorf("census takes one dimension, from 1 to %d", sorted.MaxN))
			}
			return nil
		},
	}
	var store census.Store
	part := cmd.Flags().String("shard", "0/1", "do only part `I/K` of K, with I from 0; needs -o")
	cmd.Flags().StringVarP(&store.Path, "output", "o", "", "keep the counts in `FILE`, for census merge and for resuming")
	cmd.Flags().DurationVar(&store.Every, "checkpoint-every", 2*time.Second, "the time between checkpoints, under -o")
	asJSON := addCensusJSONFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		shard, err := census.ParseShard(args[0], *part)
		switch {
		case err != nil:
			return usageError(cmd, err)
		case store.Path == "" && (cmd.Flags().Changed("shard") || cmd.Flags().Changed("checkpoint-every")):
			return usageError(cmd, errors.New("--shard and --checkpoint-every need -o FILE"))
		case store.Path == "-":
			return usageError(cmd, errors.New("-o needs the name of a file to resume from, not -; --json prints the counts"))
		case store.Every < 0:
			return usageError(cmd, fmt.Errorf("--checkpoint-every %v is negative", store.Every))
		}
		p, err := takeCensus(cmd, shard, store)
		if err != nil {
			return err
		}
		return printCensus(cmd.OutOrStdout(), p.Shard, p.Counts, *asJSON)
	}
	cmd.AddCommand(newMergeCommand())
	return cmd
}

func newMergeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "merge FILE...",
		Short: "Add up the shards of a census",
		Long: `Merge adds up the files that census --shard I/K -o FILE wrote, and prints what one
run would have. It refuses if a shard is missing, repeated, unfinished, damaged
or of another census, and names it.`,
		Example: "  bitmatch census merge --json shard-*.json",
	}
	asJSON := addCensusJSONFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return usageError(cmd, errors.New("merge needs the files of the shards"))
		}
		n, counts, err := census.Merge(args)
		if err != nil {
			return err
		}
		return printCensus(cmd.OutOrStdout(), census.Shard{N: n, Of: 1}, counts, *asJSON)
	}
	return cmd
}

func addCensusJSONFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("json", false, "print the counts as one JSON object")
}

// takeCensus does what is left of the shard. A store without a path keeps nothing,
// and an open descriptor gets the finished shard alone: there is no resuming from it.
func takeCensus(cmd *cobra.Command, shard census.Shard, store census.Store) (census.Part, error) {
	if shard.N == sorted.MaxN && shard.Of == 1 {
		note(cmd, "the 8x8 census takes about a day of CPU time; docs/scale.md shows how to spread it out")
	}
	if store.Path == "" || atomicfile.IsDescriptor(store.Path) {
		show, hide := censusProgress(cmd, shard)
		p, err := census.Run(cmd.Context(), census.Part{Shard: shard}, show)
		if hide(); err == nil && store.Path != "" {
			err = halt.WriteFile(cmd.Context(), store.Path, p.Encode)
		}
		return p, err
	}
	ctx, release := halt.OnSignal(cmd.Context())
	defer release()
	unlock, err := store.Lock(ctx)
	if err != nil {
		return census.Part{}, err
	}
	defer unlock()
	p, err := store.Load(shard)
	if err != nil {
		return p, err
	}
	store.Tidy(shard)
	if _, err := os.Stat(store.Path); err == nil && p.Finished() {
		note(cmd, fmt.Sprintf("%s already holds %v", store.Path, shard))
		return p, nil
	}
	if p.Done > 0 {
		note(cmd, fmt.Sprintf("resuming %v after %d of %d chunks", shard, p.Done, shard.Chunks()))
	}
	show, hide := censusProgress(cmd, shard)
	defer hide()
	if p, err = store.Run(ctx, p, show); errors.Is(err, halt.ErrInterrupted) {
		err = fmt.Errorf("interrupted after %d of %d chunks; the same command goes on from %s", p.Done, shard.Chunks(), store.Checkpoint())
	}
	return p, err
}

// censusProgress draws a bar on standard error, if that is a terminal.
func censusProgress(cmd *cobra.Command, shard census.Shard) (show func(census.Part) error, hide func()) {
	bar := progress.On(cmd.ErrOrStderr())
	return func(p census.Part) error {
		// Early chunks are the largest, so a predicted time would mislead.
		bar.Show(fmt.Sprintf("%d of %d chunks", p.Done, shard.Chunks()), float64(p.Done)/float64(shard.Chunks()))
		return nil
	}, bar.Clear
}
