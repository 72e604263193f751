// Affine forms of the cells of a NURBS surface, and the overlap test (Lin, sections 3 to 4.2).
// These are Axis, GridSurface and Forms of dev.locus.affine, operation for operation; the
// derivations are there.
//
// The bounds allow for one correct rounding of each operation, which OpenCL promises for doubles.
// A fused product and sum leaves out one of those roundings, so they hold with it as well. Fusing
// is off all the same, so that every device gives the processor's strips bit for bit.

#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#ifdef FUSE
#pragma OPENCL FP_CONTRACT ON
#else
#pragma OPENCL FP_CONTRACT OFF
#endif

#define MAX_DEGREE 25
#define STEP_ROUNDING (16 * DBL_EPSILON)
#define TERM_ROUNDING (8 * DBL_EPSILON)

// A basis function over a cell: centre + slope e, give or take rest, for e from -1 to 1.
typedef struct {
  double centre, slope, rest;
} Basis;

// A cell in space: a parallelogram thickened by a box.
typedef struct {
  double3 centre, along_u, along_v, rest;
} Form;

typedef struct {
  int degree, cells;
  global const double* knots;
  global const double* lines;
  global const int* spans;
} Axis;

Form load_form(global const double* forms, int cell) {
  global const double* at = forms + 12 * cell;
  Form form = {vload3(0, at), vload3(1, at), vload3(2, at), vload3(3, at)};
  return form;
}

void store_form(Form form, global double* forms, int cell) {
  global double* at = forms + 12 * cell;
  vstore3(form.centre, 0, at);
  vstore3(form.along_u, 1, at);
  vstore3(form.along_v, 2, at);
  vstore3(form.rest, 3, at);
}

double3 radius(Form form) { return fabs(form.along_u) + fabs(form.along_v) + form.rest; }

// Returns the finest cell at which a cell of a level starts, or their number if it is past them.
int finest(Axis axis, int level, int cell) { return min(cell << level, axis.cells); }

// Equation 9, over the part of a cell that lies in a span. Returns false if the span is empty.
bool basis(Axis axis, int level, int cell, int span, Basis* forms) {
  if (axis.knots[span] == axis.knots[span + 1]) return false;
  double from = fmax(axis.lines[finest(axis, level, cell)], axis.knots[span]);
  double to = fmin(axis.lines[finest(axis, level, cell + 1)], axis.knots[span + 1]);
  forms[0] = (Basis){1, 0, 0};
  for (int order = 1; order <= axis.degree; order++) {
    Basis carry = {0, 0, 0};
    for (int i = 0; i < order; i++) {
      double left = axis.knots[span + i + 1 - order];
      double width = axis.knots[span + i + 1] - left;
      double middle = ((from - left) + (to - left)) / (2 * width);
      double reach = (to - from) / (2 * width);
      Basis old = forms[i];
      double square = reach * old.slope / 2;
      double noise = fabs(square) + STEP_ROUNDING * (1 + old.rest);
      forms[i].centre = carry.centre + (1 - middle) * old.centre - square;
      forms[i].slope = carry.slope + (1 - middle) * old.slope - reach * old.centre;
      forms[i].rest = carry.rest + (1 - middle + reach) * old.rest + noise;
      carry.centre = middle * old.centre + square;
      carry.slope = middle * old.slope + reach * old.centre;
      carry.rest = (middle + reach) * old.rest + noise;
    }
    forms[order] = carry;
  }
  return true;
}

// Divides the sums about a control point by their weight, which is their fourth component.
Form divide(double4 centre, double4 along_u, double4 along_v, double4 rest, double lightest,
            double3 origin) {
  double weight = fmax(centre.w, lightest);
  double swing = fabs(along_u.w) + fabs(along_v.w);
  double least = fmax(lightest, centre.w - swing - rest.w);
  double weight_rest = rest.w + (weight - centre.w) + TERM_ROUNDING * (weight + swing);
  double3 middle = centre.xyz / weight;
  Form form;
  form.centre = origin + middle;
  form.along_u = (along_u.xyz - middle * along_u.w) / weight;
  form.along_v = (along_v.xyz - middle * along_v.w) / weight;
  double3 reach = fabs(form.along_u) + fabs(form.along_v);
  double3 left = (rest.xyz + reach * swing + (fabs(middle) + reach) * weight_rest) / least;
  form.rest = left + TERM_ROUNDING * (fabs(origin) + fabs(middle) + reach + left);
  return form;
}

// Equation 8, over the control points from the first of a span on.
Form combine(global const double* net, int size_v, int degree_u, int degree_v, const Basis* bu,
             const Basis* bv) {
  double4 origin = vload4(degree_u / 2 * size_v + degree_v / 2, net);
  double lightest = INFINITY;
  double rounding = TERM_ROUNDING * (degree_u + 1) * (degree_v + 1);
  double4 centre = 0, along_u = 0, along_v = 0, rest = 0;
  for (int i = 0; i <= degree_u; i++) {
    for (int j = 0; j <= degree_v; j++) {
      Basis p = bu[i], q = bv[j];
      double reach_u = fabs(p.slope) + p.rest;
      double reach_v = fabs(q.slope) + q.rest;
      double noise = fabs(p.centre) * q.rest + fabs(q.centre) * p.rest + reach_u * reach_v +
                     rounding * (fabs(p.centre) + reach_u) * (fabs(q.centre) + reach_v);
      double4 point = vload4(i * size_v + j, net);
      lightest = fmin(lightest, point.w);
      double4 value = (point - origin) * (double4)(point.www, 1);
      centre += p.centre * q.centre * value;
      along_u += p.slope * q.centre * value;
      along_v += p.centre * q.slope * value;
      rest += noise * fabs(value);
    }
  }
  centre.w += origin.w;
  return divide(centre, along_u, along_v, rest, lightest, origin.xyz);
}

// Encloses a cell. One over several spans gets a box, and one past the domain overlaps nothing.
Form enclose(global const double* net, int size_v, Axis u, Axis v, int level, int2 cell) {
  Form form = {(double3)(INFINITY, 0, 0), (double3)(0), (double3)(0), (double3)(0)};
  if (finest(u, level, cell.x) == u.cells || finest(v, level, cell.y) == v.cells) return form;
  Basis bu[MAX_DEGREE + 1], bv[MAX_DEGREE + 1];
  double3 high = -INFINITY, negated_low = -INFINITY;
  int last_u = u.spans[finest(u, level, cell.x + 1) - 1];
  int last_v = v.spans[finest(v, level, cell.y + 1) - 1];
  int parts = 0;
  for (int i = u.spans[cell.x << level]; i <= last_u; i++) {
    if (!basis(u, level, cell.x, i, bu)) continue;
    for (int j = v.spans[cell.y << level]; j <= last_v; j++) {
      if (!basis(v, level, cell.y, j, bv)) continue;
      int first = (i - u.degree) * size_v + j - v.degree;
      form = combine(net + 4 * first, size_v, u.degree, v.degree, bu, bv);
      high = fmax(high, form.centre + radius(form));
      negated_low = fmax(negated_low, radius(form) - form.centre);
      parts++;
    }
  }
  if (parts > 1) {
    form.centre = (high - negated_low) / 2;
    form.along_u = form.along_v = 0;
    form.rest = (high + negated_low) / 2 + TERM_ROUNDING * (fabs(high) + fabs(negated_low));
  }
  return form;
}

// The built-in dot and cross promise no accuracy, so they are written out.
double product(double3 a, double3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

double radius_along(Form form, double3 n) {
  return fabs(product(form.along_u, n)) + fabs(product(form.along_v, n)) + form.rest.x * fabs(n.x) +
         form.rest.y * fabs(n.y) + form.rest.z * fabs(n.z);
}

bool apart_along_normal(Form a, Form b, double gap) {
  double3 n = a.along_u.yzx * a.along_v.zxy - a.along_u.zxy * a.along_v.yzx;
  return fabs(product(a.centre - b.centre, n)) >
         radius_along(a, n) + radius_along(b, n) + gap * sqrt(product(n, n));
}

// Equation 12, and the same along both normals.
bool overlap(Form a, Form b, double gap) {
  return isfinite(a.centre.x) && !any(fabs(a.centre - b.centre) > radius(a) + radius(b) + gap) &&
         !apart_along_normal(a, b, gap) && !apart_along_normal(b, a, gap);
}
