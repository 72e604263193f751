#include "wire/Window.hpp"

#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <BndLib_AddSurface.hxx>
#include <Geom2d_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_OffsetSurface.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>

namespace locus {
namespace {

// The box of a face's parameter curves may overshoot a period by this share without meaning to.
constexpr double kOvershoot = 1e-6;

// Beside a seam, which says where the face ends, loose edges may overshoot further.
constexpr double kSeamOvershoot = 1e-2;

// Over such a length, rounding errors approach the tolerance. Users mean it to be unbounded.
constexpr double kVast = 1e5;

double periodOf(const Handle(Geom_Surface) & surface, int axis) {
  if (axis == 0) return surface->IsUPeriodic() ? surface->UPeriod() : 0;
  return surface->IsVPeriodic() ? surface->VPeriod() : 0;
}

bool hasPole(const TopoDS_Face& face) {
  for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
    if (BRep_Tool::Degenerated(TopoDS::Edge(edges.Current()))) return true;
  }
  return false;
}

// Finds the lower side of a seam along which one parameter is constant.
bool findSeam(const TopoDS_Face& face, int axis, double period, double& seam) {
  for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
    const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
    if (!BRep_Tool::IsClosed(edge, face)) continue;
    double first, last;
    auto one = BRep_Tool::CurveOnSurface(edge, face, first, last);
    auto other = BRep_Tool::CurveOnSurface(TopoDS::Edge(edge.Reversed()), face, first, last);
    seam = one->Value(first).Coord(axis + 1);
    double offset = Abs(one->Value(last).Coord(axis + 1) - seam) +
                    Abs(one->Value((first + last) / 2).Coord(axis + 1) - seam) +
                    Abs(other->Value(first).Coord(axis + 1) - seam - period);
    if (offset < kOvershoot * period) return true;
  }
  return false;
}

// Fits one direction of a window to the surface, and returns how many windows it needs.
int fit(Window& window, const TopoDS_Face& face, int axis, double margin) {
  double& low = window.low[axis];
  double& high = window.high[axis];
  double width = high - low;
  double extra = Precision::IsInfinite(width) ? 0 : margin * width;
  double period = periodOf(window.surface, axis);
  double seam;
  if (period == 0) {
    double ends[4];
    window.surface->Bounds(ends[0], ends[1], ends[2], ends[3]);
    low = Max(low - extra, ends[2 * axis]);
    high = Min(high + extra, ends[2 * axis + 1]);
  } else if (Abs(width - period) < kSeamOvershoot * period && findSeam(face, axis, period, seam)) {
    low = seam;
    high = seam + period;
  } else if (width > period * (1 + kOvershoot)) {
    return int(Ceiling(width / period + kOvershoot));
  } else if (width > period * (1 - kOvershoot)) {
    low += (width - period) / 2;
    high = low + period;
  } else if (width + 4 * extra < period) {
    low -= extra;
    high += extra;
  }
  return 1;
}

}  // namespace

Handle(Geom_Surface) basisOf(Handle(Geom_Surface) surface) {
  if (auto trimmed = Handle(Geom_RectangularTrimmedSurface)::DownCast(surface)) {
    return basisOf(trimmed->BasisSurface());
  }
  auto offset = Handle(Geom_OffsetSurface)::DownCast(surface);
  Handle(Geom_Surface) closedForm = offset ? offset->Surface() : nullptr;
  return closedForm ? basisOf(closedForm) : surface;
}

std::vector<Window> windowsOf(const TopoDS_Face& face, double margin) {
  if (BRep_Tool::Surface(face).IsNull()) {
    throw Standard_Failure("a face has no surface; meshes cannot be intersected");
  }
  Window whole{basisOf(BRep_Tool::Surface(face)), {}, {}};
  BRepTools::UVBounds(face, whole.low[0], whole.high[0], whole.low[1], whole.high[1]);
  if (hasPole(face)) margin = 0;
  int counts[2] = {fit(whole, face, 0, margin), fit(whole, face, 1, margin)};
  std::vector<Window> windows(counts[0] * counts[1], whole);
  for (int i = 0; i < int(windows.size()); i++) {
    int index[2] = {i % counts[0], i / counts[0]};
    for (int axis : {0, 1}) {
      if (counts[axis] == 1) continue;
      double step = (whole.high[axis] - whole.low[axis]) / counts[axis];
      windows[i].low[axis] = whole.low[axis] + step * index[axis];
      windows[i].high[axis] = whole.low[axis] + step * (index[axis] + 1);
    }
  }
  return windows;
}

bool Window::isBounded() const {
  return !Precision::IsInfinite(high[0] - low[0]) && !Precision::IsInfinite(high[1] - low[1]);
}

Bnd_Box Window::box() const {
  Bnd_Box box;
  BndLib_AddSurface::Add(GeomAdaptor_Surface(surface, low[0], high[0], low[1], high[1]), 0, box);
  return box;
}

bool Window::isVast(int axis) const {
  GeomAbs_SurfaceType type = GeomAdaptor_Surface(surface).GetType();
  bool straight =
      type == GeomAbs_Plane || (axis == 1 && (type == GeomAbs_Cylinder || type == GeomAbs_Cone ||
                                              type == GeomAbs_SurfaceOfExtrusion));
  double width = high[axis] - low[axis];
  return Precision::IsInfinite(width) || (straight && width > kVast);
}

// A vast parameter measures length along a straight line, or grows slower than length on a
// parabola or hyperbola. So it exceeds no distance from the window's finite core to the box.
void Window::clipTo(const Bnd_Box& other) {
  Window core = *this;
  bool vast[2] = {isVast(0), isVast(1)};
  for (int axis : {0, 1}) {
    if (vast[axis]) core.low[axis] = core.high[axis] = Max(low[axis], Min(high[axis], 0.0));
  }
  Bnd_Box both = core.box();
  both.Add(other);
  double reach = 2 * Sqrt(both.SquareExtent());
  for (int axis : {0, 1}) {
    if (!vast[axis]) continue;
    low[axis] = Max(low[axis], core.low[axis] - reach);
    high[axis] = Min(high[axis], core.high[axis] + reach);
  }
}

}  // namespace locus
