//go:build race

package testkit

// RaceDetector reports whether the tests run under -race, where they are slow and
// growing a slice allocates its room twice.
const RaceDetector = true
