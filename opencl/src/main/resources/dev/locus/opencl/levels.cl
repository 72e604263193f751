// The kernels of one level (Lin, algorithm 1). Each takes the number of its work items first,
// since a launch is rounded up to whole groups. The paper compacts on the host; here a prefix sum
// gives each survivor its place, so the order does not depend on the device.

#define ITEM(name)             \
  int name = get_global_id(0); \
  if (name >= count) return

kernel void clear(int count, global int* numbers) {
  ITEM(k);
  numbers[k] = 0;
}

kernel void sum_runs(int count, int run, int size, global const int* numbers, global int* sums) {
  ITEM(k);
  int sum = 0;
  for (int at = k * run; at < min(size, (k + 1) * run); at++) sum += numbers[at];
  sums[k] = sum;
}

// Replaces each number by the sum of those before it, and appends the total.
kernel void scan_runs(int count, int run, int size, global int* numbers, global const int* starts) {
  ITEM(k);
  int sum = starts[k];
  for (int at = k * run; at < min(size, (k + 1) * run); at++) {
    int number = numbers[at];
    numbers[at] = sum;
    sum += number;
  }
  if (k == count - 1) numbers[size] = sum;
}

// Gives each cell that a pair uses four children.
kernel void mark_cells(int count, global const int* pairs, int side, global int* children) {
  ITEM(pair);
  atomic_xchg(children + pairs[2 * pair + side], 4);
}

kernel void point_at_children(int count, global int* pairs, int side, global const int* before) {
  ITEM(pair);
  pairs[2 * pair + side] = before[pairs[2 * pair + side]];
}

kernel void quarter_cells(int count, global const int2* cells, global const int* before,
                          global int2* children) {
  ITEM(cell);
  for (int child = before[cell]; child < before[cell + 1]; child++) {
    children[child] = 2 * cells[cell] + (int2)(child % 4 / 2, child % 2);
  }
}

// The shape is the degree and the finest cells in u, the same in v, and the control points in v.
kernel void enclose_cells(int count, int level, global const int2* cells, global const int* shape,
                          global const double* net, global const double* knots_u,
                          global const double* lines_u, global const int* spans_u,
                          global const double* knots_v, global const double* lines_v,
                          global const int* spans_v, global double* forms) {
  ITEM(cell);
  Axis u = {shape[0], shape[1], knots_u, lines_u, spans_u};
  Axis v = {shape[2], shape[3], knots_v, lines_v, spans_v};
  store_form(enclose(net, shape[4], u, v, level, cells[cell]), forms, cell);
}

// Sets one bit for each of a pair's sixteen children that may overlap, and counts them.
kernel void test_pairs(int count, global const int2* pairs, global const double* a,
                       global const double* b, double gap, global int* masks, global int* kept) {
  ITEM(pair);
  int mask = 0, bits = 0;
  for (int child = 0; child < 16; child++) {
    int2 cells = pairs[pair] + (int2)(child / 4, child % 4);
    if (overlap(load_form(a, cells.x), load_form(b, cells.y), gap)) {
      mask |= 1 << child;
      bits++;
    }
  }
  masks[pair] = mask;
  kept[pair] = bits;
}

kernel void compact_pairs(int count, global const int2* pairs, global const int* masks,
                          global const int* before, global int2* kept) {
  ITEM(pair);
  int at = before[pair];
  for (int child = 0; child < 16; child++) {
    if (masks[pair] >> child & 1) kept[at++] = pairs[pair] + (int2)(child / 4, child % 4);
  }
}
