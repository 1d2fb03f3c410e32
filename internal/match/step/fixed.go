//go:build !steps

package step

// Switchable reports whether this build heeds [Off].
const Switchable = false
