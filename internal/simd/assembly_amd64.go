//go:build !purego

package simd

// assemblyOf returns the private assembly of a built-in backend, or nil.
func assemblyOf(backend string) *assembly {
	a := &assembly{
		firstCommon: firstCommonAVX2, sweep: sweepAVX2, evict: evictAVX2, sweepWord: sweepWordAVX2, reach: reachAVX2,
		members: membersAVX2, mates: matesAVX2, subtract: subtractAVX2, adoptPairs: adoptPairsAVX2,
		splitRows: splitRowsAVX2, packAtMost64: packAtMost64AVX2, packAtMost32: packAtMost32AVX2, packBools: packBoolsAVX2,
		matchWords: matchWordsAVX2, decidePacked: decidePackedAVX2,
		flatten: flattenAVX2, keepUnseen: keepUnseenAVX2, sweepLists: sweepListsAVX2, diagonalRun: diagonalRunAVX2, push: pushAVX2,
		listsToBits: listsToBitsAVX2, bitsToLists: bitsToListsAVX2,
		fingerprintRows: fingerprintRowsAVX2, sketchColumns: sketchColumnsAVX2,
	}
	switch backend {
	case "avx2":
		return a
	case "avx512": // keeps the kernels that wider registers would not speed up
		a.firstCommon, a.sweep, a.evict, a.reach = firstCommonAVX512, sweepAVX512, evictAVX512, reachAVX512
		a.members, a.mates, a.subtract = membersAVX512, matesAVX512, subtractAVX512
		a.matchWords, a.decidePacked = matchWordsAVX512, decidePackedAVX512
		return a
	}
	return nil
}
