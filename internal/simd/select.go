package simd

import (
	"unsafe"

	"github.com/bitmatch-go/bitmatch/kernels"
)

// Kernels is all that runs for one backend: its four public kernels and the
// private ones that go with it. Get one from [For].
type Kernels struct {
	asm     *assembly        // nil: plain Go
	public  *kernels.Backend // a nil function stands for the default's
	plugged plugs
}

// plugs tells which public kernels are a user's, and not those of the built-in
// backend that supplies the private ones. Nothing may stand in for a user's kernel.
type plugs uint8

const (
	plugOrRows plugs = 1 << iota
	plugOther
)

// builtIn has an entry for each of kernels.Available, "generic" first.
var builtIn = func() (all []Kernels) {
	for _, b := range kernels.Available() {
		all = append(all, Kernels{asm: assemblyOf(b.Name), public: b})
	}
	return all
}()

var byDefault = choose(kernels.Default())

// For returns the kernels of a backend. A nil b stands for the default.
//
// The private kernels are those of the built-in backend that has b's name, or
// else of the one that b is a copy of, or else the default's.
func For(b *kernels.Backend) Kernels {
	if b == nil {
		return byDefault
	}
	return choose(b)
}

func choose(b *kernels.Backend) Kernels {
	for _, k := range builtIn {
		if k.public == b {
			return k
		}
	}
	base := baseOf(b)
	own, ids := identities(base.public), identities(b)
	if ids == own {
		return base
	}
	k := Kernels{asm: base.asm, public: b}
	for f, id := range ids {
		if id != nil && id != own[f] {
			k.plugged |= [...]plugs{plugOrRows, plugOther, plugOther, plugOther}[f]
		}
	}
	return k
}

// baseOf returns the built-in backend that a user's is built on. A copy has all
// four functions, and shares at least one with its original.
func baseOf(b *kernels.Backend) Kernels {
	for _, k := range builtIn {
		if k.public.Name == b.Name {
			return k
		}
	}
	if b.OrRows != nil && b.CountOnes != nil && b.CompareRows != nil && b.Transpose != nil {
		for f, id := range identities(b) {
			for _, k := range builtIn {
				if identities(k.public)[f] == id {
					return k
				}
			}
		}
	}
	return choose(kernels.Default())
}

// identities returns what tells b's functions from others. Go cannot compare
// functions, but a function value is a pointer, which a copy shares.
func identities(b *kernels.Backend) [4]unsafe.Pointer {
	return [...]unsafe.Pointer{
		*(*unsafe.Pointer)(unsafe.Pointer(&b.OrRows)),
		*(*unsafe.Pointer)(unsafe.Pointer(&b.CountOnes)),
		*(*unsafe.Pointer)(unsafe.Pointer(&b.CompareRows)),
		*(*unsafe.Pointer)(unsafe.Pointer(&b.Transpose)),
	}
}

// Plugged reports whether a user has replaced a public kernel. A matrix must then
// go to the matcher that calls those.
func (k Kernels) Plugged() bool { return k.plugged != 0 }

// Plain reports whether the private kernels are plain Go.
func (k Kernels) Plain() bool { return k.asm == nil }

// Backend returns the backend that k was made for, or the built-in one that it equals.
func (k Kernels) Backend() *kernels.Backend { return k.public }
