//go:build !purego

package fused

import "github.com/bitmatch-go/bitmatch/internal/backend"

func init() {
	byISA[backend.AVX2] = &assembly{
		firstCommonAVX2, sweepAVX2, evictAVX2, sweepWordAVX2, reachAVX2, membersAVX2, matesAVX2, subtractAVX2, keepAVX2,
	}
	byISA[backend.AVX512] = &assembly{
		firstCommonAVX512, sweepAVX512, evictAVX512, sweepWordAVX512, reachAVX512, membersAVX512, matesAVX512, subtractAVX512, keepAVX512,
	}
}
