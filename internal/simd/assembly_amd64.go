//go:build !purego

package simd

// assemblyOf returns the private assembly of a built-in backend, or nil.
func assemblyOf(backend string) *assembly {
	a := &assembly{
		firstCommon: firstCommonAVX2, sweep: sweepAVX2, evict: evictAVX2, sweepWord: sweepWordAVX2, reach: reachAVX2,
		members: membersAVX2, mates: matesAVX2, shiftAside: shiftAsideAVX2, force: forceAVX2, adoptPairs: adoptPairsAVX2,
		commonWords: commonWordsAVX2, takeSeat: takeSeatAVX2, takeSeats: takeSeatsAVX2, seatWords: seatWordsAVX2,
		tryEntries: tryEntriesAVX2, takeEntries: takeEntriesAVX2, pushSeats: pushSeatsAVX2, numberPairs: numberPairsAVX2, dealPairs: dealPairsAVX2,
		pruneRows: pruneRowsAVX2, packAtMost64: packAtMost64AVX2, packAtMost32: packAtMost32AVX2, packBools: packBoolsAVX2,
		matchNarrow1: matchNarrow1AVX2, matchNarrow2: matchNarrow2AVX2, matchNarrow3: matchNarrow3AVX2, matchNarrow4: matchNarrow4AVX2,
		screen: screenAVX2, countWithin: countWithinAVX2, fetch: fetchAVX2, decidePacked: decidePackedAVX2,
		growTrees: growTreesAVX2, mark: markAVX2, labelMatched: labelMatchedAVX2, sweepLists: sweepListsAVX2, diagonalRun: diagonalRunAVX2, countFrom: countFromAVX2, push: pushAVX2,
		listsToBits: listsToBitsAVX2, nonzeroParts: nonzeroPartsAVX2, listOnes: listOnesAVX2,
		lower64: lower64AVX2, offers64: offers64AVX2, reduce64: reduce64AVX2, relax64: relax64AVX2,
		lower32: lower32AVX2, offers32: offers32AVX2, reduce32: reduce32AVX2, relax32: relax32AVX2,
		listOffers:      listOffersAVX2,
		fingerprintRows: fingerprintRowsAVX2, sketchColumns: sketchColumnsAVX2,
	}
	switch backend {
	case "avx2":
		return a
	case "avx512": // keeps the kernels that wider registers would not speed up
		a.firstCommon, a.sweep, a.evict, a.reach = firstCommonAVX512, sweepAVX512, evictAVX512, reachAVX512
		a.members, a.mates, a.countWithin = membersAVX512, matesAVX512, countWithinAVX512
		a.matchNarrow1, a.matchNarrow2, a.matchNarrow3, a.matchNarrow4 = matchNarrow1AVX512, matchNarrow2AVX512, matchNarrow3AVX512, matchNarrow4AVX512
		a.lower64, a.offers64, a.reduce64, a.relax64 = lower64AVX512, offers64AVX512, reduce64AVX512, relax64AVX512
		a.lower32, a.offers32, a.reduce32, a.relax32 = lower32AVX512, offers32AVX512, reduce32AVX512, relax32AVX512
		a.decidePacked = decidePackedAVX512
		return a
	}
	return nil
}
