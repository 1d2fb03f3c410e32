//go:build !race

package testkit

// RaceDetector reports whether the tests run under -race.
const RaceDetector = false
