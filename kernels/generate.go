package kernels

//go:generate go run -C ../asm . -set kernels -pkg kernels -out ../kernels/avx2_gen_amd64.s -stubs ../kernels/avx2_gen_amd64.go
