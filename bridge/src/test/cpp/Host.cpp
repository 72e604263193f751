// A program that uses BRepAlgoAPI as FreeCAD and gmsh do, and prints what it is told. Its words do
// not depend on how edges are split or numbered, so that stock OCCT's and Locus's can be compared.
// Usage: host fuse|common|cut|cancel OBJECT TOOL...

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepGProp.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <GProp_GProps.hxx>
#include <Message_ProgressIndicator.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <chrono>
#include <iostream>
#include <sstream>

namespace {

// A user who cancels after half a second.
struct Impatient : Message_ProgressIndicator {
  using Clock = std::chrono::steady_clock;
  Clock::time_point end = Clock::now() + std::chrono::milliseconds(500);
  bool UserBreak() override { return Clock::now() > end; }
  void Show(const Message_ProgressScope&, bool) override {}
};

double sizeOf(const TopoDS_Shape& shape) {
  GProp_GProps measure;
  if (shape.ShapeType() == TopAbs_EDGE) BRepGProp::LinearProperties(shape, measure);
  if (shape.ShapeType() == TopAbs_FACE) BRepGProp::SurfaceProperties(shape, measure, 1e-7);
  if (shape.ShapeType() == TopAbs_SOLID) BRepGProp::VolumeProperties(shape, measure, 1e-7);
  return shape.ShapeType() == TopAbs_VERTEX ? 1 : measure.Mass();
}

// Returns the size of those shapes of a type that are in the result.
double sizeOf(const TopTools_ListOfShape& shapes, TopAbs_ShapeEnum type,
              const TopTools_IndexedMapOfShape& result) {
  double sum = 0;
  for (const TopoDS_Shape& shape : shapes) {
    if (shape.ShapeType() == type && result.Contains(shape)) sum += sizeOf(shape);
  }
  return sum;
}

std::string textOf(const TopTools_ListOfShape& shapes) {
  std::ostringstream text;
  for (const TopoDS_Shape& shape : shapes) BRepTools::Write(shape, text);
  return text.str();
}

void printHistory(BRepAlgoAPI_BooleanOperation& boolean, const TopoDS_Shape& operand,
                  const TopTools_IndexedMapOfShape& result) {
  for (TopAbs_ShapeEnum type : {TopAbs_SOLID, TopAbs_FACE, TopAbs_EDGE, TopAbs_VERTEX}) {
    TopTools_IndexedMapOfShape parts;
    TopExp::MapShapes(operand, type, parts);
    for (int i = 1; i <= parts.Extent(); i++) {
      const TopoDS_Shape& part = parts(i);
      std::cout << TopAbs::ShapeTypeToString(type) << i << " shared " << result.Contains(part)
                << " deleted " << boolean.IsDeleted(part) << " modified "
                << sizeOf(boolean.Modified(part), type, result) << " generated "
                << sizeOf(boolean.Generated(part),
                          type == TopAbs_FACE ? TopAbs_EDGE : TopAbs_VERTEX, result)
                << "\n";
    }
  }
}

}  // namespace

int main(int count, char** words) {
  TopTools_ListOfShape all, objects, tools;
  for (int i = 2; i < count; i++) {
    TopoDS_Shape shape;
    if (!BRepTools::Read(shape, words[i], BRep_Builder())) return 2;
    all.Append(shape);
    (i == 2 ? objects : tools).Append(shape);
  }
  std::string operation = words[1], before = textOf(all);
  BRepAlgoAPI_BooleanOperation boolean;
  boolean.SetOperation(operation == "fuse"     ? BOPAlgo_FUSE
                       : operation == "common" ? BOPAlgo_COMMON
                                               : BOPAlgo_CUT);
  boolean.SetArguments(objects);
  boolean.SetTools(tools);
  boolean.SetNonDestructive(true);
  Handle(Message_ProgressIndicator) user = operation == "cancel" ? new Impatient : nullptr;
  boolean.Build(Message_ProgressIndicator::Start(user));
  if (!boolean.IsDone()) {
    boolean.DumpErrors(std::cout);
    return 1;
  }
  std::cout << "untouched " << (textOf(all) == before) << "\n";
  TopTools_IndexedMapOfShape result;
  TopExp::MapShapes(boolean.Shape(), result);
  std::cout << "section " << sizeOf(boolean.SectionEdges(), TopAbs_EDGE, result) << "\n";
  for (const TopoDS_Shape& operand : all) printHistory(boolean, operand, result);
}
