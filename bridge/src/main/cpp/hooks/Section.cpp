#include "hooks/Section.hpp"

#include "hooks/Operand.hpp"
#include "wire/Decode.hpp"

namespace locus {

void Section::add(Pair& pair, Window a, Window b, double tolerance) {
  if (!a.isBounded()) a.clipTo(b.box());
  if (!b.isBounded()) b.clipTo(a.box());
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
    curves.Append(IntTools_Curve(curve, onA, onB, reply.real() + approximation));
  }
  for (int left = reply.integer(); left > 0; left--) {
    gp_Pnt point = reply.xyz();
    gp_XY onA = reply.xy(), onB = reply.xy();
    points.emplace_back().SetValue(point, onA.X(), onA.Y(), onB.X(), onB.Y());
  }
}

}  // namespace locus
