package kernels

func accelerated() []*Backend { return nil }
