package live_test

import (
	"context"
	"fmt"

	"github.com/bitmatch-go/bitmatch/live"
)

// The database fits only where the web server runs, so that moves aside.
func Example() {
	var board live.Board[string, string]
	board.SetSeats("big", 1)
	board.SetSeats("small", 1)
	board.SetRow("web", "big", "small")
	board.Settle(context.Background())

	board.SetRow("db", "big")
	moves, _ := board.Settle(context.Background())
	for _, m := range moves {
		fmt.Printf("%s: %q -> %q\n", m.Row, m.From, m.To)
	}

	board.SetRow("cache", "big")
	board.Settle(context.Background())
	fmt.Println(board.Shortage("cache"))
	// Output:
	// web: "big" -> "small"
	// db: "" -> "big"
	// [cache db] [big]
}
