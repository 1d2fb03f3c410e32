package main

// The figures of Verma and Wiedrick (2008), from sections 5.3, 5.4 and 6.3.

// published is a row of one of the paper's tables.
type published struct {
	rejected [7]uint64 // by test; at 0, the unsorted matrices that were ignored
	trust    float64   // its column "Filtered With No Match", in percent
	seconds  float64
}

type byTest = [7]uint64

const million = 1_000_000

var exhaustiveRuns = []experiment{
	{n: 1, onlySorted: true, paper: &published{byTest{0, 0, 1}, 100, 0}},
	{n: 2, onlySorted: true, paper: &published{byTest{6, 5, 1}, 100, 0}},
	{n: 3, onlySorted: true, paper: &published{byTest{392, 49, 16, 4}, 100, 0}},
	{n: 4, onlySorted: true, paper: &published{byTest{61660, 1129, 520, 229}, 100, 0.062}},
	{n: 5, onlySorted: true, paper: &published{byTest{33177440, 70131, 41630, 24049}, 100, 20.047}},
	{n: 6, onlySorted: true, paper: &published{byTest{68599599264, 13167845, 9314089, 5791150, 2416, 320}, 100, 34194.6}},
}

var smallRuns = []experiment{
	{n: 7, count: 100_000, paper: &published{byTest{0, 60235, 9126, 3093}, 100, 1.812}},
	{n: 8, count: 100_000, paper: &published{byTest{0, 58429, 8636, 3097}, 99.997, 2.407}},
	{n: 9, count: 100_000, paper: &published{byTest{0, 56886, 8365, 2970}, 99.991, 3.093}},
	{n: 10, count: 100_000, paper: &published{byTest{0, 55233, 7788, 2896, 0, 1}, 99.985, 3.844}},
	{n: 11, count: 100_000, paper: &published{byTest{0, 53560, 7513, 2702, 0, 2}, 99.983, 4.703}},
	{n: 12, count: 100_000, paper: &published{byTest{0, 52347, 7165, 2548}, 99.984, 5.469}},
	{n: 13, count: 100_000, paper: &published{byTest{0, 50831, 6857, 2400}, 99.990, 6.422}},
	{n: 14, count: 100_000, paper: &published{byTest{0, 49269, 6683, 2318}, 99.971, 7.484}},
	{n: 15, count: 100_000, paper: &published{byTest{0, 48823, 6397, 2076}, 99.977, 8.516}},
	{n: 16, count: 100_000, paper: &published{byTest{0, 47117, 6220, 2032}, 99.978, 10.484}},
	{n: 17, count: 100_000, paper: &published{byTest{0, 46652, 5989, 1898, 0, 1}, 99.960, 11.938}},
	{n: 18, count: 100_000, paper: &published{byTest{0, 45207, 5791, 1853}, 99.977, 13.640}},
	{n: 19, count: 100_000, paper: &published{byTest{0, 44595, 5642, 1716}, 99.983, 15.297}},
	{n: 20, count: 100_000, paper: &published{byTest{0, 43299, 5455, 1577}, 99.980, 17.016}},
}

var aloneRuns = []experiment{
	{n: 5, order: "4", paper: &published{byTest{4: 5778026}, 83.492, 249.296}},
	{n: 5, paper: &published{byTest{0, 4925281, 3956520, 1481560}, 100, 474.812}},
	{n: 7, count: million, paper: &published{byTest{0, 600817, 92622, 30492, 10, 4}, 99.999, 18.093}},
	{n: 20, count: million, order: "4", paper: &published{byTest{4: 440369}, 88.191, 49.750}},
	{n: 20, count: million, paper: &published{byTest{0, 435386, 54967, 15990}, 99.978, 158.984}},
	{n: 500, count: 1000, order: "4", paper: &published{byTest{4: 66}, 99.143, 40.906}},
	{n: 500, count: 1000, paper: &published{byTest{0, 66, 8}, 100, 203.484}},
}

var emptyLineRuns = []experiment{
	{n: 20, count: million, order: "1", paper: &published{byTest{1: 435386}, 87.413, 43.312}},
	{n: 20, count: million, order: "16", paper: &published{byTest{1: 435386, 6: 54511}, 96.754, 41.390}},
}

// sampleRuns are the two blocks of statistics in section 6.3.
var sampleRuns = []experiment{
	{n: 7, count: million, density: 50, seed: 33333, order: "1602345", onlySorted: true,
		paper: &published{byTest{999758, 40, 3, 22, 0, 0, 31}, 100, 2.718}},
	{n: 7, count: million, density: 50, seed: 33333, order: "1602345",
		paper: &published{byTest{0, 166533, 7859, 73331, 15, 10, 139162}, 100 * 613086.0 / 613090, 0}},
}

// publishedGreedy is the greedy share in the second of them.
const publishedGreedy = 356703.0 / 613086

// publishedOrders has the seconds for a million random 10x10 matrices.
var publishedOrders = []struct {
	order   string
	seconds float64
}{
	{"102345", 32.953}, {"102435", 33.343}, {"102534", 38.546}, {"021345", 41.093},
	{"041235", 42.312}, {"051234", 49.000}, {"031245", 67.203},
}

// publishedGrowth has, by dimension, the four times that the text of section 5.3 quotes.
var publishedGrowth = map[int]float64{5: 6, 25: 240, 45: 950, 50: 1200}

// withoutMatching counts, by dimension, all matrices that have no perfect
// matching. It is OEIS A088672.
var withoutMatching = []uint64{1: 1, 9, 265, 27713, 10363361, 13906734081}
