//go:build !purego

// Written by hand, since avo has no arm64. Each step takes four words, and the
// stride is a positive multiple of four.

#include "textflag.h"

// func countOnesAsm(counts []int32, words []uint64, stride int)
TEXT ·countOnesAsm(SB), NOSPLIT, $0-56
	MOVD counts_base+0(FP), R0
	MOVD counts_len+8(FP), R1  // rows left
	MOVD words_base+24(FP), R2
	MOVD stride+48(FP), R3
	CBZ  R1, done

row:
	MOVD R3, R4                 // words left
	VEOR V2.B16, V2.B16, V2.B16 // the count

step:
	VLD1.P  32(R2), [V0.B16, V1.B16]
	VCNT    V0.B16, V0.B16
	VCNT    V1.B16, V1.B16
	VADD    V1.B16, V0.B16, V0.B16 // at most 16 in a byte
	VUADDLV V0.B16, V0
	VADD    V0.S4, V2.S4, V2.S4
	SUBS    $4, R4
	BNE     step

	VST1.P V2.S[0], 4(R0)
	SUBS   $1, R1
	BNE    row

done:
	RET

// func compareRowsAsm(signs []int8, words []uint64, stride int, a, b []int32)
TEXT ·compareRowsAsm(SB), NOSPLIT, $0-104
	MOVD signs_base+0(FP), R0
	MOVD signs_len+8(FP), R1   // pairs left
	MOVD words_base+24(FP), R2
	MOVD stride+48(FP), R3
	MOVD a_base+56(FP), R4
	MOVD b_base+80(FP), R5
	LSL  $3, R3                // in bytes
	CBZ  R1, done

pair:
	MOVW.P 4(R4), R6
	MOVW.P 4(R5), R7
	MADD   R3, R2, R6, R6 // words + a*stride
	MADD   R3, R2, R7, R7
	MOVD   R3, R8         // bytes left

step:
	VLD1.P 32(R6), [V0.B16, V1.B16]
	VLD1.P 32(R7), [V2.B16, V3.B16]
	VEOR   V2.B16, V0.B16, V0.B16
	VEOR   V3.B16, V1.B16, V1.B16
	VORR   V1.B16, V0.B16, V0.B16
	VMOV   V0.D[0], R9
	VMOV   V0.D[1], R10
	ORR    R10, R9
	CBNZ   R9, differ
	SUBS   $32, R8
	BNE    step
	B      store // with R9 = 0

differ:
	SUB $32, R6
	SUB $32, R7

word:
	MOVD.P 8(R6), R10
	MOVD.P 8(R7), R11
	EOR    R10, R11
	CBZ    R11, word

	// The row with a one in the lowest bit that differs is the greater.
	NEG  R11, R9
	AND  R9, R11
	MOVD $1, R9
	TST  R10, R11
	CNEG EQ, R9, R9

store:
	MOVB.P R9, 1(R0)
	SUBS   $1, R1
	BNE    pair

done:
	RET

// func orRowsAsm(dst, words []uint64, rows []int32)
TEXT ·orRowsAsm(SB), NOSPLIT, $0-72
	MOVD dst_base+0(FP), R0
	MOVD dst_len+8(FP), R1     // the stride
	MOVD words_base+24(FP), R2
	MOVD rows_base+48(FP), R3
	MOVD rows_len+56(FP), R4   // rows left
	LSL  $3, R1                // in bytes
	CBZ  R4, done

row:
	MOVW.P 4(R3), R5
	MADD   R1, R2, R5, R5 // words + row*stride
	MOVD   R0, R6
	MOVD   R1, R7         // bytes left

step:
	VLD1.P 32(R5), [V0.B16, V1.B16]
	VLD1   (R6), [V2.B16, V3.B16]
	VORR   V0.B16, V2.B16, V2.B16
	VORR   V1.B16, V3.B16, V3.B16
	VST1.P [V2.B16, V3.B16], 32(R6)
	SUBS   $32, R7
	BNE    step

	SUBS $1, R4
	BNE  row

done:
	RET
