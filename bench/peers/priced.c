// The rivals for costs. The loops over a row of a table have no branches, so that the compiler makes vectors of them.
#include "priced.h"
#include <math.h>
#include <stdlib.h>

typedef struct {
	double dist;
	int col;
} label;

static struct problem {
	int rows, cols;
	const int *start, *index;
	const double *cost;
} p;
static double *price, *dist, *value, *paid, *offered; // paid is by row, and offered is the cost by which a column was reached
static long *via;
static int *holder, *seat, *queue;
static label *heap, *closed;
static size_t heaped, closings;

static double least(double a, double b) { return a < b ? a : b; }
static const double *row_of(int i) { return p.cost + (size_t)i * p.cols; }

// place_of returns where x first stands in an array that has it.
static int place_of(const double *array, double x) {
	int j = 0;
	for (; j + 8 <= p.cols; j += 8) {
		long hits = 0;
#pragma omp simd reduction(| : hits)
		for (int k = j; k < j + 8; k++) hits |= array[k] == x;
		if (hits) break;
	}
	while (array[j] != x) j++;
	return j;
}

// best_of finds the column of row i where cost - price is least, with its cost and its lead over the next.
static int best_of(int i, double *cost, double *lead) {
	double best = INFINITY, second = INFINITY;
	if (p.start) {
		int at = p.start[i];
		for (int k = at; k < p.start[i + 1]; k++) {
			double x = p.cost[k] - price[p.index[k]];
			second = least(second, x > best ? x : best);
			at = x < best ? k : at;
			best = least(best, x);
		}
		*cost = p.cost[at], *lead = second - best;
		return p.index[at];
	}
	const double *row = row_of(i);
#pragma omp simd reduction(min : best)
	for (int j = 0; j < p.cols; j++) value[j] = row[j] - price[j], best = least(best, value[j]);
	int col = place_of(value, best);
	value[col] = INFINITY;
#pragma omp simd reduction(min : second)
	for (int j = 0; j < p.cols; j++) second = least(second, value[j]);
	*cost = row[col], *lead = second - best;
	return col;
}

// bid_all starts with no pairs, and takes up to so many bids for each row. With no step, a tie ends a row's bidding.
static void bid_all(double step, long rounds) {
	for (int j = 0; j < p.cols; j++) holder[j] = -1;
	for (int i = 0; i < p.rows; i++) seat[i] = -1, queue[i] = i;
	long budget = rounds * p.rows;
	for (int waiting = p.rows, losers; waiting > 0 && budget > 0; budget -= waiting, waiting = losers) {
		losers = 0;
		for (int k = 0; k < waiting; k++) {
			double cost, lead;
			int i = queue[k], j = best_of(i, &cost, &lead), loser = holder[j];
			double bid = step + (lead < INFINITY ? lead : 10 * step);
			if (bid == 0 && loser >= 0) continue;
			price[j] -= bid, holder[j] = i, seat[i] = j, paid[i] = cost;
			if (loser >= 0) seat[loser] = -1, queue[losers++] = loser;
		}
	}
}

static void push(label l) {
	size_t at = ++heaped; // the top is at 1
	for (; at > 1 && l.dist < heap[at / 2].dist; at /= 2) heap[at] = heap[at / 2];
	heap[at] = l;
}

static label pop(void) {
	label top = heap[1], last = heap[heaped--];
	size_t at = 1;
	for (size_t child = 2; child <= heaped; at = child, child *= 2) {
		child += child < heaped && heap[child + 1].dist < heap[child].dist;
		if (last.dist <= heap[child].dist) break;
		heap[at] = heap[child];
	}
	heap[at] = last;
	return top;
}

// nearest_after lowers the distances through row i, and returns the nearest open column. A closed one has the distance NaN.
static int nearest_after(int i, double base) {
	if (p.start) {
		for (int k = p.start[i]; k < p.start[i + 1]; k++) {
			int j = p.index[k];
			double d = base + p.cost[k] - price[j];
			if (d < dist[j]) dist[j] = d, via[j] = i, offered[j] = p.cost[k], push((label){holder[j] < 0 ? nextafter(d, -INFINITY) : d, j});
		}
		while (isnan(dist[heap[1].col])) pop();
		return pop().col;
	}
	const double *row = row_of(i);
	double near = INFINITY, near_free = INFINITY; // value is 0 for a free column, and infinite for the others
#pragma omp simd reduction(min : near, near_free)
	for (int j = 0; j < p.cols; j++) {
		double d = base + row[j] - price[j], old = dist[j];
		via[j] = d < old ? i : via[j];
		dist[j] = d = least(d, old);
		near = least(d, near), near_free = least(d + value[j], near_free);
	}
	if (near < near_free) return place_of(dist, near);
	int j = 0;
	while (dist[j] + value[j] != near) j++;
	return j;
}

static void seat_by_shortest_path(int root) {
	heaped = closings = 0;
	int j = nearest_after(root, 0);
	while (holder[j] >= 0) {
		double base = dist[j] + price[j] - paid[holder[j]];
		closed[closings++] = (label){dist[j], j}, dist[j] = NAN;
		j = nearest_after(holder[j], base);
	}
	double length = dist[j];
	for (size_t k = 0; k < closings; k++) price[closed[k].col] -= length - closed[k].dist, dist[closed[k].col] = INFINITY;
	for (size_t k = 1; k <= heaped; k++) dist[heap[k].col] = INFINITY;
	for (int k = 0; !p.start && k < p.cols; k++) dist[k] = INFINITY;
	dist[j] = value[j] = INFINITY;
	while (j >= 0) {
		int i = via[j], left = seat[i];
		holder[j] = i, seat[i] = j, paid[i] = p.start ? offered[j] : row_of(i)[j];
		j = left;
	}
}

// reduce_columns prices each column at its least cost, and returns by how much a cost exceeds that, in a sample.
static double reduce_columns(size_t entries) {
	for (int j = 0; j < p.cols; j++) price[j] = INFINITY;
	for (size_t k = 0; p.start && k < entries; k++) price[p.index[k]] = least(p.cost[k], price[p.index[k]]);
	for (int i = 0; !p.start && i < p.rows; i++) {
		const double *row = row_of(i);
#pragma omp simd
		for (int j = 0; j < p.cols; j++) price[j] = least(row[j], price[j]);
	}
	double excess = 0;
	for (size_t s = 0; s < 100; s++) {
		size_t k = s * 1000003 % entries;
		excess += p.cost[k] - price[p.start ? (size_t)p.index[k] : k % p.cols];
	}
	return excess / 100;
}

#define GROW(array, n) (array = realloc(array, (n) * sizeof *array))

double least_total(int rows, int cols, const int *start, const int *index, const double *cost, int auction) {
	static size_t room, heap_room;
	p = (struct problem){rows, cols, start, index, cost};
	size_t entries = start ? (size_t)start[rows] : (size_t)rows * cols;
	if (room < (size_t)cols) {
		room = cols;
		GROW(price, room), GROW(dist, room), GROW(value, room), GROW(paid, room), GROW(offered, room);
		GROW(via, room), GROW(holder, room), GROW(seat, room), GROW(queue, room), GROW(closed, room);
	}
	if (start && heap_room <= entries) GROW(heap, heap_room = entries + 1);
	for (int j = 0; j < cols; j++) price[j] = 0;
	double excess = rows == cols ? reduce_columns(entries) : 0;
	for (double step = excess / 5; auction && step > excess / 20 / least(cols, 1000); step /= 6) bid_all(step, 40);
	bid_all(0, 3);
	for (int j = 0; j < cols; j++) dist[j] = INFINITY, value[j] = holder[j] < 0 ? 0 : INFINITY;
	double total = 0;
	for (int i = 0; i < rows; i++)
		if (seat[i] < 0) seat_by_shortest_path(i);
	for (int i = 0; i < rows; i++) total += paid[i];
	return total;
}
