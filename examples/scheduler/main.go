// Scheduler keeps pods on nodes while both come and go, and prints only what has to change.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/bitmatch-go/bitmatch/live"
)

func main() { run(os.Stdout) }

// A scheduler has the pods as its rows, and the nodes as its columns.
type scheduler struct {
	live.Board[string, string]
	out io.Writer
}

func run(out io.Writer) {
	s := &scheduler{out: out}
	s.SetSeats("ssd", 1)
	s.SetSeats("east", 2)
	s.SetSeats("west", 1)
	s.SetRow("web", "ssd", "east")
	s.SetRow("api", "east", "west")
	s.SetRow("batch", "west")
	s.settle("The cluster starts.")

	s.SetRow("db", "ssd")
	s.settle("A database needs the fast disk.")

	s.DeleteCol("west")
	s.SetRow("cron", "east")
	s.settle("A node is lost, and a job arrives.")
	s.explain("cron")

	s.DeleteRow("api")
	s.settle("The api is retired.")
}

// settle would start and stop the pods.
func (s *scheduler) settle(event string) {
	fmt.Fprintln(s.out, event)
	moves, _ := s.Settle(context.Background()) // which fails only when its context ends
	for _, m := range moves {
		switch {
		case m.Had && m.Has:
			fmt.Fprintf(s.out, "  move %s from %s to %s\n", m.Row, m.From, m.To)
		case m.Has:
			fmt.Fprintf(s.out, "  start %s on %s\n", m.Row, m.To)
		default:
			fmt.Fprintf(s.out, "  stop %s\n", m.Row)
		}
	}
}

func (s *scheduler) explain(pod string) {
	pods, nodes := s.Shortage(pod)
	fmt.Fprintf(s.out, "  %s waits: %s have only %s\n", pod, strings.Join(pods, ", "), strings.Join(nodes, ", "))
}
