#include "hooks/Section.hpp"

#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TColStd_Array1OfReal.hxx>

#include "hooks/Operand.hpp"
#include "wire/Decode.hpp"

namespace locus {
namespace {

// OCCT's fitted curves run from 0 to 1, most of them against n₁ × n₂, and scripts rely on both.
template <typename Spline, typename Curve>
void normalize(const Handle(Curve) & curve) {
  Handle(Spline) spline = Handle(Spline)::DownCast(curve);
  spline->Reverse();
  TColStd_Array1OfReal knots = spline->Knots();
  double first = knots.First(), length = knots.Last() - first;
  for (double& knot : knots) knot = (knot - first) / length;
  spline->SetKnots(knots);
}

}  // namespace

void Section::add(Pair& pair, Window a, Window b, double tolerance) {
  if (a.isVast() && b.isBounded()) a.clipTo(b.box());
  if (b.isVast()) b.clipTo(a.box());
  Writer request;
  request.put(Question::FaceFace, tolerance);
  putOperand(request, a);
  putOperand(request, b);
  read(pair.ask(request), request.error);
}

void Section::add(Pair& pair, const Window& window, double tolerance) {
  Writer request;
  request.put(Question::SelfIntersection, tolerance);
  putOperand(request, window);
  read(pair.ask(request), request.error);
}

void Section::read(Reader reply, double approximation) {
  overlaps |= reply.integer() != 0;
  for (int left = reply.integer(); left > 0; left--) {
    auto curve = decodeCurve(reply);
    auto onA = decodePlanarCurve(reply);
    auto onB = decodePlanarCurve(reply);
    normalize<Geom_BSplineCurve>(curve);
    normalize<Geom2d_BSplineCurve>(onA);
    normalize<Geom2d_BSplineCurve>(onB);
    curves.Append(IntTools_Curve(curve, onA, onB, reply.real() + approximation));
  }
  for (int left = reply.integer(); left > 0; left--) {
    gp_Pnt point = reply.xyz();
    gp_XY onA = reply.xy(), onB = reply.xy();
    points.emplace_back().SetValue(point, onA.X(), onA.Y(), onB.X(), onB.Y());
  }
}

}  // namespace locus
