// Package inorder does a series of tasks on several cores, and hands back their
// results in the order of the tasks.
//
// A ring of slots goes round. One goroutine puts each task into the next slot,
// any worker does it, and the caller's goroutine empties the slots in turn. A slot
// is filled again only once it has been emptied, which bounds the memory.
package inorder

import (
	"context"
	"iter"
)

// A Pool turns tasks into results.
type Pool[Task, Result any] struct {
	Workers int // at least 1

	// Slots, at least 1, is the most tasks that are handed over and not yet
	// collected. So task k+Slots+1 may be made in the storage of task k.
	Slots int

	// NewWorker is called once in each worker's goroutine. The function that it
	// returns does that worker's tasks, and may keep memory between them.
	NewWorker func() func(Task) Result
}

type slot[Task, Result any] struct {
	task   Task
	result Result
	done   chan struct{} // closed if the tasks ended before this slot
}

// Run calls collect with the result of each task, as soon as it and all before it
// are done. It stops at collect's first error, or when ctx ends, and returns why.
//
// The tasks are made in a goroutine of their own. A run that stops waits neither
// for that nor for the workers, since a read or a task can take any time. They
// start nothing new.
func (p Pool[Task, Result]) Run(ctx context.Context, tasks iter.Seq[Task], collect func(Result) error) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	ring := make([]slot[Task, Result], p.Slots)
	free := make(chan struct{}, p.Slots)
	for k := range ring {
		ring[k].done = make(chan struct{}, 1)
		free <- struct{}{}
	}
	todo := make(chan *slot[Task, Result], p.Slots)
	go deal(ctx, tasks, ring, free, todo)
	for range p.Workers {
		go p.work(ctx, todo)
	}

	for k := 0; ; k = (k + 1) % len(ring) {
		if _, filled, err := receive(ctx, ring[k].done); !filled {
			return err
		}
		if err := collect(ring[k].result); err != nil {
			return err
		}
		free <- struct{}{}
	}
}

func deal[Task, Result any](ctx context.Context, tasks iter.Seq[Task], ring []slot[Task, Result], free <-chan struct{}, todo chan<- *slot[Task, Result]) {
	defer close(todo)
	k := 0
	for task := range tasks {
		if _, _, err := receive(ctx, free); err != nil {
			return
		}
		ring[k].task = task
		todo <- &ring[k]
		k = (k + 1) % len(ring)
	}
	if _, _, err := receive(ctx, free); err == nil {
		close(ring[k].done)
	}
}

func (p Pool[Task, Result]) work(ctx context.Context, todo <-chan *slot[Task, Result]) {
	do := p.NewWorker()
	for {
		s, ok, _ := receive(ctx, todo)
		if !ok {
			return
		}
		s.result = do(s.task)
		s.done <- struct{}{}
	}
}

// receive waits for c, unless ctx has ended or does so first.
func receive[T any](ctx context.Context, c <-chan T) (value T, ok bool, err error) {
	if ctx.Err() != nil {
		return value, false, context.Cause(ctx)
	}
	select {
	case value, ok = <-c: // far cheaper than a select of two
		return value, ok, nil
	default:
	}
	select {
	case value, ok = <-c:
		return value, ok, nil
	case <-ctx.Done():
		return value, false, context.Cause(ctx)
	}
}
