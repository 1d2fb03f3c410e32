// least_total covers the rows, which must be possible, of a table with rows <= cols or, if start is not NULL,
// of a square graph as lists. Shortest paths finish what Jonker and Volgenant's reductions begin, and with
// auction set, Bertsekas's auction comes between the two.
double least_total(int rows, int cols, const int *start, const int *index, const double *cost, int auction);
