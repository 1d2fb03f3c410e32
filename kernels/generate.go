package kernels

//go:generate go run -C ../asm . -isa avx2 -pkg kernels -out ../kernels/avx2_gen_amd64.s -stubs ../kernels/avx2_gen_amd64.go
//go:generate go run -C ../asm . -isa avx512 -pkg kernels -out ../kernels/avx512_gen_amd64.s -stubs ../kernels/avx512_gen_amd64.go
