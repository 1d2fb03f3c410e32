package simd

import (
	"reflect"
	"runtime"
	"strings"
	"testing"
	"unsafe"

	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Counters lets a test put the counters beside a guard page.
func (f *Forced) Counters() *[]uint64 { return &f.counters }

// eachKernel visits the entries of the table of a built-in backend.
func eachKernel(k Kernels, visit func(name string, entry reflect.Value)) {
	if k.asm == nil {
		return
	}
	table := reflect.ValueOf(k.asm).Elem()
	for f := range table.NumField() {
		field := table.Field(f)
		visit(table.Type().Field(f).Name, reflect.NewAt(field.Type(), unsafe.Pointer(field.UnsafeAddr())).Elem())
	}
}

// Symbols returns the name of the assembly function behind each kernel of a backend.
func Symbols(backend string) map[string]string {
	symbols := map[string]string{}
	eachKernel(Kernels{asm: assemblyOf(backend)}, func(name string, entry reflect.Value) {
		symbols[name] = strings.TrimSuffix(runtime.FuncForPC(entry.Pointer()).Name(), ".abi0")
	})
	return symbols
}

// Trap makes the kernels for which chosen is true panic with the name of their
// backend and their own, until the test ends.
func Trap(t *testing.T, chosen func(backend, kernel string) bool) {
	for _, k := range builtIn {
		eachKernel(k, func(name string, entry reflect.Value) {
			if !chosen(k.public.Name, name) {
				return
			}
			original := reflect.ValueOf(entry.Interface())
			t.Cleanup(func() { entry.Set(original) })
			entry.Set(reflect.MakeFunc(entry.Type(), func([]reflect.Value) []reflect.Value {
				panic("ran " + k.public.Name + " " + name)
			}))
		})
	}
}

// GuardedPruning returns just the scratch memory that m needs, beside guard pages.
func GuardedPruning(t *testing.T, edge guard.Edge, m *kernels.Rows) *Pruning {
	var p Pruning
	p.reserve(m)
	return &Pruning{members: guard.Copy(t, edge, p.members), path: guard.Copy(t, edge, p.path)}
}

// Guard follows Plant, and puts the queue and the roots beside guard pages.
func (f *Forest) Guard(t *testing.T, edge guard.Edge) {
	queue := guard.Copy(t, edge, unsafe.Slice(&f.Queue[:1][0].Vertex, 2*len(f.root)))
	f.Queue = unsafe.Slice((*Visit)(unsafe.Pointer(&queue[0])), len(f.root))[:len(f.Queue)]
	f.root = guard.Copy(t, edge, f.root)
}
