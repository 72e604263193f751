// Stands in for BOPAlgo_Builder::PerformInternal, through which every builder gets its filler, and
// for the two functions that look into that filler afterwards.

#include <BOPDS_DS.hxx>
#include <BRepAlgoAPI_BuilderAlgo.hxx>
#include <IntTools_Context.hxx>
#include <TopTools_DataMapOfShapeListOfShape.hxx>
#include <TopTools_ListOfShape.hxx>
#include <TopTools_MapOfShape.hxx>
#include <typeinfo>

#include "whole/Boolean.hpp"
#include "whole/Postponed.hpp"

namespace locus {
namespace {

using Build = void (*)(BOPAlgo_Builder*, const BOPAlgo_PaveFiller&, const Message_ProgressRange&);

// A builder whose result is Locus's holds this as its context.
struct Built : IntTools_Context {
  Build original;
  BOPDS_DS argumentsOnly;
  TopTools_ListOfShape sectionEdges;
};

const Built* markOf(const BOPAlgo_Builder* builder) {
  return builder ? dynamic_cast<const Built*>(builder->myContext.get()) : nullptr;
}

void forget(BOPAlgo_Builder& self) {
  self.myImages.Clear();
  self.myOrigins.Clear();
  self.myShapesSD.Clear();
  self.myInParts.Clear();
}

// A filler that holds further shapes leaves their marks on the result.
bool fillsOnly(const BOPAlgo_PaveFiller& filler, const BOPAlgo_BOP& boolean) {
  TopTools_MapOfShape own, filled;
  for (const TopoDS_Shape& shape : boolean.Arguments()) own.Add(shape);
  for (const TopoDS_Shape& shape : boolean.Tools()) own.Add(shape);
  for (const TopoDS_Shape& shape : filler.Arguments()) {
    if (!own.Contains(shape)) return false;
    filled.Add(shape);
  }
  return filled.Extent() == own.Extent();
}

void link(TopTools_DataMapOfShapeListOfShape& map, const TopoDS_Shape& from,
          const TopoDS_Shape& to) {
  (map.IsBound(from) ? map.ChangeSeek(from) : map.Bound(from, {}))->Append(to);
}

void deliver(Build original, BOPAlgo_Builder& self, const BOPAlgo_PaveFiller& filler,
             const Solution& solution) {
  Handle(Built) built = new Built;
  built->original = original;
  built->argumentsOnly.SetArguments(filler.Arguments());
  forget(self);
  for (const Part& part : solution.parts) {
    if (part.isSection) built->sectionEdges.Append(part.shape);
    for (const TopoDS_Shape& parent : part.parents) {
      if (parent.IsSame(part.shape)) continue;
      link(self.myImages, parent, part.shape);
      link(self.myOrigins, part.shape, parent);
    }
  }
  self.GetReport()->Clear();
  self.myPaveFiller = const_cast<BOPAlgo_PaveFiller*>(&filler);
  self.myDS = &built->argumentsOnly;
  self.myContext = built;
  self.myShape = solution.shape;
  self.myHistory = solution.history;
}

void buildWithOcct(Build original, BOPAlgo_Builder& self, const BOPAlgo_PaveFiller& filler,
                   const Message_ProgressRange& range) {
  if (markOf(&self)) forget(self);
  if (!isPostponed(filler)) return original(&self, filler, range);
  Message_ProgressScope steps(range, nullptr, 4);
  catchUp(filler, steps.Next(3));
  original(&self, filler, steps.Next());
}

}  // namespace

extern "C" void locusBuild(Build original, BOPAlgo_Builder* self, const BOPAlgo_PaveFiller& filler,
                           const Message_ProgressRange& range) {
  Engine* engine = currentEngine();
  // A class derived from BOPAlgo_BOP builds something else from the same steps.
  auto* boolean = typeid(*self) == typeid(BOPAlgo_BOP) ? static_cast<BOPAlgo_BOP*>(self) : nullptr;
  if (!engine || !engine->buildsSolids() || !boolean || filler.Glue() != BOPAlgo_GlueOff ||
      !fillsOnly(filler, *boolean)) {
    return buildWithOcct(original, *self, filler, range);
  }
  Message_ProgressScope progress(range, nullptr, 1);
  bool locusFirst = isForLocus(filler);
  TopoDS_Shape occts;
  if (!locusFirst) {
    buildWithOcct(original, *self, filler, progress.Next());
    if (progress.UserBreak() || !(self->HasErrors() || self->HasWarnings())) return;
    if (!self->HasErrors()) occts = self->Shape();
  }
  if (auto solution = solve(*engine, *boolean, filler.FuzzyValue(), occts, progress)) {
    deliver(original, *self, filler, *solution);
  } else if (locusFirst) {
    buildWithOcct(original, *self, filler, progress.Next());
  }
}

// BuildBOP selects among the pieces of a general fuse, which only OCCT's builder makes.
extern "C" void locusSelect(void (*original)(void*, void*, int, void*, int, void*, void*),
                            BOPAlgo_Builder* self, void* objects, int objectState, void* tools,
                            int toolState, void* range, void* report) {
  if (const Built* built = markOf(self)) {
    buildWithOcct(built->original, *self, *self->myPaveFiller, Message_ProgressRange());
  }
  original(self, objects, objectState, tools, toolState, range, report);
}

extern "C" const TopTools_ListOfShape* locusSectionEdges(
    const TopTools_ListOfShape* (*original)(BRepAlgoAPI_BuilderAlgo*),
    BRepAlgoAPI_BuilderAlgo* self) {
  const Built* built = markOf(self->myBuilder);
  if (!built) return original(self);
  const Handle(BRepTools_History)& simplified = self->mySimplifierHistory;
  TopTools_MapOfShape met;
  self->myGenerated.Clear();
  for (const TopoDS_Shape& edge : built->sectionEdges) {
    TopTools_ListOfShape now;
    if (simplified) now = simplified->Modified(edge);
    if (now.IsEmpty() && !(simplified && simplified->IsRemoved(edge))) now.Append(edge);
    for (const TopoDS_Shape& each : now) {
      if (met.Add(each)) self->myGenerated.Append(each);
    }
  }
  return &self->myGenerated;
}

}  // namespace locus
