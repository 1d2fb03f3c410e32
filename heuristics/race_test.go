//go:build race

package heuristics_test

const raceDetector = true
