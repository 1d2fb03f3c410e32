package bitvec

// Transpose64 transposes a 64x64 bit matrix in place. Each of six rounds
// exchanges one bit of the row number with the same bit of the column number.
// Three rounds at a time run on eight words held in registers.
func Transpose64(a *[64]uint64) {
	for i := range 8 {
		const m32, m16, m8 = 0x00000000ffffffff, 0x0000ffff0000ffff, 0x00ff00ff00ff00ff
		r0, r4 := exchange(a[i], a[i+32], 32, m32)
		r1, r5 := exchange(a[i+8], a[i+40], 32, m32)
		r2, r6 := exchange(a[i+16], a[i+48], 32, m32)
		r3, r7 := exchange(a[i+24], a[i+56], 32, m32)
		r0, r2 = exchange(r0, r2, 16, m16)
		r1, r3 = exchange(r1, r3, 16, m16)
		a[i], a[i+8] = exchange(r0, r1, 8, m8)
		a[i+16], a[i+24] = exchange(r2, r3, 8, m8)
		r4, r6 = exchange(r4, r6, 16, m16)
		r5, r7 = exchange(r5, r7, 16, m16)
		a[i+32], a[i+40] = exchange(r4, r5, 8, m8)
		a[i+48], a[i+56] = exchange(r6, r7, 8, m8)
	}
	for i := range 8 {
		Transpose8((*[8]uint64)(a[8*i:]))
	}
}

// Transpose8 transposes eight 8x8 bit matrices in place: matrix k is byte k of the words.
func Transpose8(b *[8]uint64) {
	const m4, m2, m1 = 0x0f0f0f0f0f0f0f0f, 0x3333333333333333, 0x5555555555555555
	r0, r4 := exchange(b[0], b[4], 4, m4)
	r1, r5 := exchange(b[1], b[5], 4, m4)
	r2, r6 := exchange(b[2], b[6], 4, m4)
	r3, r7 := exchange(b[3], b[7], 4, m4)
	r0, r2 = exchange(r0, r2, 2, m2)
	r1, r3 = exchange(r1, r3, 2, m2)
	b[0], b[1] = exchange(r0, r1, 1, m1)
	b[2], b[3] = exchange(r2, r3, 1, m1)
	r4, r6 = exchange(r4, r6, 2, m2)
	r5, r7 = exchange(r5, r7, 2, m2)
	b[4], b[5] = exchange(r4, r5, 1, m1)
	b[6], b[7] = exchange(r6, r7, 1, m1)
}

// exchange swaps the bits of x at mask<<shift with the bits of y at mask.
func exchange(x, y uint64, shift uint, mask uint64) (uint64, uint64) {
	t := (x>>shift ^ y) & mask
	return x ^ t<<shift, y ^ t
}
