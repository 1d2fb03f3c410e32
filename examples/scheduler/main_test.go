package main

import (
	"strings"
	"testing"
)

func TestOutput(t *testing.T) {
	const want = `The cluster starts.
  start web on ssd
  start api on east
  start batch on west
A database needs the fast disk.
  move web from ssd to east
  start db on ssd
A node is lost, and a job arrives.
  stop batch
  cron waits: cron, api, web, db have only east, ssd
The api is retired.
  start cron on east
`
	var out strings.Builder
	if run(&out); out.String() != want {
		t.Errorf("printed:\n%s", &out)
	}
}
