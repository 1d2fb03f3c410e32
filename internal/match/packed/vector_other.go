//go:build purego || !amd64

package packed

import "github.com/bitmatch-go/bitmatch/kernels"

func decideVector(*kernels.Backend, int, []uint64, []bool) bool { return false }
