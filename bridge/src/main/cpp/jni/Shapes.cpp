// Measures, copies and takes apart shapes.

#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <gp_Ax1.hxx>

#include "jni/Jni.hpp"

namespace locus {
namespace {

// In the order of dev.locus.occt.Shape.Kind.
constexpr TopAbs_ShapeEnum kKinds[] = {TopAbs_SOLID, TopAbs_FACE, TopAbs_EDGE, TopAbs_VERTEX};

TopTools_IndexedMapOfShape membersOf(jlong id, TopAbs_ShapeEnum kind) {
  TopTools_IndexedMapOfShape members;
  TopExp::MapShapes(shapeOf(id), kind, members);
  return members;
}

}  // namespace

NATIVE(jint, count, jlong id, jint kind) {
  return guarded(env, [&] { return membersOf(id, kKinds[kind]).Extent(); });
}

NATIVE(jdoubleArray, members, jlong id, jint kind) {
  return guarded(env, [&] {
    Numbers ids;
    TopTools_IndexedMapOfShape members = membersOf(id, kKinds[kind]);
    for (int i = 1; i <= members.Extent(); i++) ids.push_back(keep(members(i)));
    return toJava(env, ids);
  });
}

NATIVE(jboolean, isValid, jlong id) {
  return guarded(env, [&] { return BRepCheck_Analyzer(shapeOf(id)).IsValid(); });
}

NATIVE(jdouble, volume, jlong id, jdouble relativeError) {
  return guarded(env, [&] {
    double volume = 0;
    for (TopExp_Explorer solids(shapeOf(id), TopAbs_SOLID); solids.More(); solids.Next()) {
      GProp_GProps properties;
      BRepGProp::VolumeProperties(solids.Current(), properties, relativeError);
      volume += properties.Mass();
    }
    return volume;
  });
}

NATIVE(jdouble, length, jlong id) {
  return guarded(env, [&] {
    GProp_GProps properties;
    BRepGProp::LinearProperties(shapeOf(id), properties, true);
    return properties.Mass();
  });
}

NATIVE(jdouble, tolerance, jlong id) {
  return guarded(env, [&] {
    double largest = 0;
    for (TopAbs_ShapeEnum kind : {TopAbs_FACE, TopAbs_EDGE, TopAbs_VERTEX}) {
      largest = Max(largest, BRep_Tool::MaxTolerance(shapeOf(id), kind));
    }
    return largest;
  });
}

NATIVE(jdoubleArray, bounds, jlong id) {
  return guarded(env, [&] {
    Bnd_Box box;
    BRepBndLib::AddOptimal(shapeOf(id), box, false, false);
    Writer out;
    if (!box.IsVoid()) {
      out.putXyz(box.CornerMin().XYZ());
      out.putXyz(box.CornerMax().XYZ());
    }
    return toJava(env, out.numbers);
  });
}

// Returns the diagonal of a loose box, which is quick to find.
NATIVE(jdouble, size, jlong id) {
  return guarded(env, [&] {
    Bnd_Box box;
    BRepBndLib::Add(shapeOf(id), box, false);
    return box.IsOpen() ? Precision::Infinite() : Sqrt(box.SquareExtent());
  });
}

// The motion is a point, an axis through it, an angle about that, and then a shift.
NATIVE(jlong, moved, jlong id, jdoubleArray motion) {
  return guarded(env, [&] {
    Reader in(fromJava(env, motion));
    gp_Ax1 axis{gp_Pnt(in.xyz()), gp_Dir(in.xyz())};
    gp_Trsf turn, shift;
    turn.SetRotation(axis, in.real());
    shift.SetTranslation(gp_Vec(in.xyz()));
    return keep(BRepBuilderAPI_Transform(shapeOf(id), shift * turn, true));
  });
}

NATIVE(jlong, toNurbs, jlong id) {
  return guarded(env, [&] { return keep(BRepBuilderAPI_NurbsConvert(shapeOf(id), true)); });
}

}  // namespace locus
