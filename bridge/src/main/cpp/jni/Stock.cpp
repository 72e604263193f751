// OCCT's own intersectors, unhooked and timed, for comparison.

#include <BRep_Tool.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <GeomAPI_IntCS.hxx>
#include <GeomInt_IntSS.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <IntTools_CommonPrt.hxx>
#include <IntTools_EdgeEdge.hxx>
#include <IntTools_FaceFace.hxx>
#include <IntTools_PntOn2Faces.hxx>
#include <TopoDS.hxx>

#include "jni/Jni.hpp"
#include "jni/Parts.hpp"
#include "wire/Decode.hpp"
#include "wire/Encode.hpp"

namespace locus {
namespace {

struct Findings {
  bool done = true, tangent = false;
  double nanoseconds = 0;
  int partA = 0, partB = 0, branchCount = 0;
  Writer branches, points;

  template <typename Call>
  void time(Call call) {
    Stopwatch clock;
    call();
    nanoseconds += clock.nanoseconds();
  }

  template <typename Curve>
  void addBranch(const Handle(Curve) & curve, const Handle(Geom2d_Curve) & onA = {},
                 const Handle(Geom2d_Curve) & onB = {}) {
    if (curve.IsNull()) return;
    branchCount++;
    branches.put(partA, partB);
    encode(branches, curve, curve->FirstParameter(), curve->LastParameter());
    for (const Handle(Geom2d_Curve) & on : {onA, onB}) {
      branches.put(!on.IsNull());
      if (on) encode(branches, on, on->FirstParameter(), on->LastParameter());
    }
  }
};

Handle(Geom_Surface) surfaceOf(const Part& part) {
  if (!part.isFace()) throw Standard_Failure("this intersector needs a surface, not a curve");
  const Window& w = part.window;
  double ends[4];
  w.surface->Bounds(ends[0], ends[1], ends[2], ends[3]);
  if (w.low[0] == ends[0] && w.high[0] == ends[1] && w.low[1] == ends[2] && w.high[1] == ends[3]) {
    return w.surface;
  }
  return new Geom_RectangularTrimmedSurface(w.surface, w.low[0], w.high[0], w.low[1], w.high[1]);
}

Handle(Geom_Curve) curveOf(const Part& part) {
  if (part.isFace()) throw Standard_Failure("this intersector needs a curve, not a surface");
  double first, last;
  Handle(Geom_Curve) curve = BRep_Tool::Curve(TopoDS::Edge(part.shape), first, last);
  if (first == curve->FirstParameter() && last == curve->LastParameter()) return curve;
  return new Geom_TrimmedCurve(curve, first, last);
}

void surfaceSurface(Findings& found, const Part& a, const Part& b, double tolerance) {
  Handle(Geom_Surface) first = surfaceOf(a),
                       second = a.shape.IsSame(b.shape) ? first : surfaceOf(b);
  GeomInt_IntSS stock;
  found.time([&] { stock.Perform(first, second, tolerance, true, true, true); });
  found.done &= stock.IsDone();
  if (!stock.IsDone()) return;
  for (int i = 1; i <= stock.NbLines(); i++) {
    found.addBranch(stock.Line(i), stock.LineOnS1(i), stock.LineOnS2(i));
  }
  for (int i = 1; i <= stock.NbPoints(); i++) found.points.putXyz(stock.Point(i).XYZ());
}

void faceFace(Findings& found, const Part& a, const Part& b, double tolerance) {
  if (!a.isFace() || !b.isFace()) throw Standard_Failure("this intersector needs two faces");
  IntTools_FaceFace stock;
  stock.SetParameters(true, true, true, tolerance);
  found.time([&] { stock.Perform(TopoDS::Face(a.shape), TopoDS::Face(b.shape)); });
  found.done &= stock.IsDone();
  if (!stock.IsDone()) return;
  found.tangent |= stock.TangentFaces();
  for (const IntTools_Curve& c : stock.Lines()) {
    found.addBranch(c.Curve(), c.FirstCurve2d(), c.SecondCurve2d());
  }
  for (const IntTools_PntOn2Faces& p : stock.Points()) found.points.putXyz(p.P1().Pnt().XYZ());
}

Handle(Geom2d_Curve) flatten(const Part& part) {
  Handle(Geom_Curve) curve = curveOf(part);
  Writer out;
  encode(out, curve, curve->FirstParameter(), curve->LastParameter());
  Reader in(out.numbers);
  return decodePlanarCurve(in);
}

void planarCurves(Findings& found, const Part& a, const Part& b, double tolerance) {
  Handle(Geom2d_Curve) first = flatten(a), second = flatten(b);
  bool same = a.shape.IsSame(b.shape);
  Geom2dAPI_InterCurveCurve stock;
  found.time([&] { same ? stock.Init(first, tolerance) : stock.Init(first, second, tolerance); });
  for (int i = 1; i <= stock.NbPoints(); i++) {
    found.points.put(stock.Point(i).X(), stock.Point(i).Y(), 0);
  }
  for (int i = 1; i <= stock.NbSegments(); i++) {
    const IntRes2d_IntersectionSegment& arc = stock.Intersector().Segment(i);
    double from = arc.HasFirstPoint() ? arc.FirstPoint().ParamOnFirst() : first->FirstParameter();
    double to = arc.HasLastPoint() ? arc.LastPoint().ParamOnFirst() : first->LastParameter();
    if (from == to) continue;
    found.addBranch<Geom_Curve>(new Geom_TrimmedCurve(curveOf(a), Min(from, to), Max(from, to)));
  }
}

void edgeEdge(Findings& found, const Part& a, const Part& b, double tolerance) {
  Handle(Geom_Curve) curve = curveOf(a);
  curveOf(b);
  IntTools_EdgeEdge stock(TopoDS::Edge(a.shape), TopoDS::Edge(b.shape));
  stock.SetFuzzyValue(tolerance);
  found.time([&] { stock.Perform(); });
  found.done &= stock.IsDone();
  for (const IntTools_CommonPrt& part : stock.CommonParts()) {
    if (part.Type() == TopAbs_VERTEX) {
      found.points.putXyz(curve->Value(part.VertexParameter1()).XYZ());
    } else {
      const IntTools_Range& range = part.Range1();
      found.addBranch<Geom_Curve>(new Geom_TrimmedCurve(curve, range.First(), range.Last()));
    }
  }
}

void curveSurface(Findings& found, const Part& a, const Part& b, double) {
  Handle(Geom_Curve) curve = curveOf(a.isFace() ? b : a);
  Handle(Geom_Surface) surface = surfaceOf(a.isFace() ? a : b);
  GeomAPI_IntCS stock;
  found.time([&] { stock.Perform(curve, surface); });
  found.done &= stock.IsDone();
  if (!stock.IsDone()) return;
  for (int i = 1; i <= stock.NbPoints(); i++) found.points.putXyz(stock.Point(i).XYZ());
  for (int i = 1; i <= stock.NbSegments(); i++) found.addBranch(stock.Segment(i));
}

}  // namespace

NATIVE(jdoubleArray, intersect, jint intersector, jlong a, jlong b, jdouble tolerance) {
  return guarded(env, [&] {
    // In the order of dev.locus.occt.StockIntersector.
    constexpr void (*kIntersectors[])(Findings&, const Part&, const Part&, double) = {
        surfaceSurface, faceFace, planarCurves, edgeEdge, curveSurface};
    std::vector<Part> first = partsOf(shapeOf(a)), second = partsOf(shapeOf(b));
    Findings found;
    for (found.partA = 0; found.partA < int(first.size()); found.partA++) {
      for (found.partB = a == b ? found.partA : 0; found.partB < int(second.size());
           found.partB++) {
        kIntersectors[intersector](found, first[found.partA], second[found.partB], tolerance);
      }
    }
    Writer out;
    out.put(found.done, found.tangent, found.nanoseconds, found.branchCount);
    out.append(found.branches);
    out.append(found.points);
    return toJava(env, out.numbers);
  });
}

}  // namespace locus
