//go:build !unix

package main

import "os"

// mapFile reads the whole file, as the standard library maps files on Unix only.
func mapFile(path string) (data []byte, release func(), err error) {
	data, err = os.ReadFile(path)
	return data, func() {}, err
}
