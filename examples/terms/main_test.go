package main

func Example() {
	main()
	// Output:
	// subject: log(a) + neg(b) + b + log(b) + sq(sin(a)) + sq(cos(b))
	// 0 + X: rejected by the filter
	// neg(X) + neg(Y): rejected by the filter
	// sq(sin(X)) + sq(cos(X)): passes the filter, but does not apply
	// X + neg(X): applies with ["X = b"]
	// log(X) + log(Y): applies with ["X = a, Y = b" "X = b, Y = a"]
}
