// Package step names the steps that a route may take or leave without changing the
// answer, so that the worth of each can be measured: see "make bench-steps".
//
// They can be switched off only in a build with the tag "steps". In any other, [Step.On]
// is a constant, and costs nothing.
package step

// A Step is one of them.
type Step uint8

// The steps on bits, and then those on lists.
const (
	Narrow Step = iota
	DiagonalBlocks
	EmptyLines
	StarvedRows
	ThinToLists
	Shift
	ByDegree
	ForcedMoves
	Probes
	Waves

	SmallToBits
	DenseToBits
	Diagonal
	NearbyPushes
	Trees
	PushRelabel

	// None is no step, and also their number.
	None
)

var names = [None]string{
	Narrow: "narrow", DiagonalBlocks: "diagonal-blocks", EmptyLines: "empty-lines", StarvedRows: "starved-rows",
	ThinToLists: "thin-to-lists", Shift: "shift", ByDegree: "by-degree", ForcedMoves: "forced-moves", Probes: "probes", Waves: "waves",
	SmallToBits: "small-to-bits", DenseToBits: "dense-to-bits", Diagonal: "diagonal",
	NearbyPushes: "nearby-pushes", Trees: "trees", PushRelabel: "push-relabel",
}

func (s Step) String() string { return names[s] }

// Off is the step that is switched off, if they are [Switchable]. Change it only while no matcher runs.
var Off = None

// Asked holds the steps that a route has come to, if they are [Switchable]. Only one matcher may then run at a time.
var Asked [None]bool

// On reports whether a route may take the step. Ask last, when all else speaks for it.
func (s Step) On() bool {
	if Switchable {
		Asked[s] = true
		return s != Off
	}
	return true
}
