// Which pairs OCCT keeps, because its lines and conics are exact and fillets and STEP need them.
#pragma once

#include <Adaptor3d_Curve.hxx>
#include <Adaptor3d_Surface.hxx>
#include <Geom_Curve.hxx>

namespace locus {

// Returns whether two surfaces meet in nothing but lines and conics, coincide, or miss each other,
// by one of OCCT's closed forms.
bool meetInClosedForm(const Adaptor3d_Surface& a, const Adaptor3d_Surface& b, double tolerance);

// Returns whether a surface is a plane, a quadric or a torus.
bool isElementary(const Adaptor3d_Surface& surface);

// Returns whether a curve is a conic, or a line for which OCCT's closed forms hold.
bool isElementary(const Adaptor3d_Curve& curve);

bool isLineOrConic(const Handle(Geom_Curve) & curve);

}  // namespace locus
