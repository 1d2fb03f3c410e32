// Push-relabel for matchings, in the form that Kaya, Langguth, Manne and Uçar found best.
//
// A column's label is at most the number of rows that must move to free it. Free rows wait
// in a queue. Each takes its column of the lowest label, whose row then joins the queue. A
// row whose columns are all out of reach is dropped. Now and then a breadth-first search
// from the free columns makes the labels exact. Between two of those the lists are read in
// one direction, and then in the other.
#include "matching.h"

// Returns the label that means out of reach. A row's label is that of its best column.
static int relabel(const matching *m, int32_t *restrict col_label, int32_t *restrict row_label, int32_t *restrict queue) {
  const int32_t *start = m->by_col.start, *index = m->by_col.index, *col_of = m->col_of;
  const int far = m->cols;
  int count = 0;
  for (int i = 0; i < m->rows; i++) row_label[i] = far;
  for (int j = 0; j < m->cols; j++) {
    bool is_free = m->row_of[j] == NONE;
    col_label[j] = is_free ? 0 : far;
    queue[count] = j, count += is_free;
  }
  for (int k = 0; k < count; k++) {
    int j = queue[k], label = col_label[j];
    for (int e = start[j], end = start[j + 1]; e < end; e++) {
      int i = index[e];
      if (row_label[i] != far) continue;
      row_label[i] = label;
      if (col_of[i] != NONE) col_label[col_of[i]] = label + 1, queue[count++] = col_of[i];
    }
  }
  return far;
}

bool push_relabel(matching *m) {
  transpose(m);
  const int32_t *start = m->by_row.start, *index = m->by_row.index;
  int32_t *scratch = m->scratch, *col_of = m->col_of, *row_of = m->row_of;
  int32_t *col_label = carve(&scratch, m->cols), *row_label = carve(&scratch, m->rows);
  int32_t *waiting = carve(&scratch, m->rows + 1), *queue = carve(&scratch, m->cols + 1);
  int count = 0, size = m->size;
  for (int i = 0; i < m->rows; i++) waiting[count] = i, count += col_of[i] == NONE;
  for (int step = 1; count > 0 && size < m->cols; step = -step) {
    if (is_late(m->deadline)) return false;
    const int far = relabel(m, col_label, row_label, queue);
    for (int pushes = m->rows + m->cols; pushes > 0 && count > 0;) {
      int evicted = 0;
      for (int k = 0; k < count; k++) {
        int i = waiting[k], least = row_label[i], label = far, best = NONE;
        int e = step > 0 ? start[i] : start[i + 1] - 1;
        for (int left = start[i + 1] - start[i]; left > 0 && label > least; left--, e += step)
          if (col_label[index[e]] < label) best = index[e], label = col_label[best];
        if (best == NONE) continue;
        if (row_of[best] == NONE)
          size++;
        else
          col_of[row_of[best]] = NONE, waiting[evicted++] = row_of[best];
        col_of[i] = best, row_of[best] = i;
        row_label[i] = label, col_label[best] = label + 1;
      }
      pushes -= count, count = evicted;
    }
  }
  m->size = size;
  return true;
}
