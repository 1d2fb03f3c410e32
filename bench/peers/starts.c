// The two usual ways to a first matching.
#include "matching.h"

void transpose(matching *m) {
  if (m->by_col.start != NULL) return;
  const int32_t *start = m->by_row.start, *index = m->by_row.index;
  const int rows = m->rows, cols = m->cols, edges = start[rows];
  int32_t *restrict end = carve(&m->scratch, cols + 1), *restrict out = carve(&m->scratch, edges);
  memset(end, 0, (cols + 1) * sizeof *end);
  for (int e = 0; e < edges; e++) end[index[e]]++;
  for (int j = 0; j < cols; j++) end[j + 1] += end[j];
  for (int i = rows - 1; i >= 0; i--)
    for (int e = start[i]; e < start[i + 1]; e++) out[--end[index[e]]] = i;
  m->by_col = (lists){end, out};
}

// Each row takes its first free column.
void start_greedy(matching *m) {
  const int32_t *start = m->by_row.start, *index = m->by_row.index;
  int32_t *restrict col_of = m->col_of, *restrict row_of = m->row_of;
  int size = 0;
  for (int i = 0, rows = m->rows, cols = m->cols; i < rows && size < cols; i++)
    for (int e = start[i], end = start[i + 1]; e < end; e++)
      if (row_of[index[e]] == NONE) {
        row_of[index[e]] = i, col_of[i] = index[e], size++;
        break;
      }
  m->size = size;
}

// One side of the graph, as Karp and Sipser's rule sees it.
typedef struct {
  lists of;
  int32_t *mate;
  int32_t *degree; // of a free vertex: its free neighbors. Of a matched one: 0 or less
  int32_t *single; // a stack of the vertices whose degree has been 1
  int singles;
} side;

static inline side side_of(lists of, int count, int32_t *mate, int32_t **scratch) {
  side s = {of, mate, carve(scratch, count), carve(scratch, count + 1), 0};
  for (int v = 0; v < count; v++) {
    s.degree[v] = of.start[v + 1] - of.start[v];
    s.single[s.singles] = v, s.singles += s.degree[v] == 1;
  }
  return s;
}

// Tells the neighbors of v, which are on the other side, that it is gone.
static inline void leave(const side *own, int v, side *other) {
  for (int e = own->of.start[v], end = own->of.start[v + 1]; e < end; e++) {
    int w = own->of.index[e];
    if (--other->degree[w] == 1) other->single[other->singles++] = w;
  }
}

// Matches v to its first free neighbor, and returns the number of new pairs.
static inline __attribute__((always_inline)) int pair_off(side *own, int v, side *other) {
  int degree = own->degree[v], e = own->of.start[v];
  if (degree <= 0) return 0;
  while (other->degree[own->of.index[e]] <= 0) e++;
  int w = own->of.index[e];
  own->mate[v] = w, other->mate[w] = v;
  if (degree > 1) leave(own, v, other);
  if (other->degree[w] > (degree > 1 ? 0 : 1)) leave(other, w, own);
  own->degree[v] = other->degree[w] = 0;
  return 1;
}

// A vertex with one free neighbor takes it, which is never a mistake. While there is
// none, the next row guesses. The lists must have no repeats.
void start_karp_sipser(matching *m) {
  transpose(m);
  int32_t *scratch = m->scratch;
  side rows = side_of(m->by_row, m->rows, m->col_of, &scratch), cols = side_of(m->by_col, m->cols, m->row_of, &scratch);
  int size = 0;
  for (int next = 0, count = m->rows; next < count;) {
    if (cols.singles > 0)
      size += pair_off(&cols, cols.single[--cols.singles], &rows);
    else
      size += pair_off(&rows, rows.singles > 0 ? rows.single[--rows.singles] : next++, &cols);
  }
  m->size = size;
}
