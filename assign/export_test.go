package assign

// BottleneckOn is Bottleneck with the matchers of a given backend.
var BottleneckOn = bottleneck
