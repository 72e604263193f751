// Stands in for BOPAlgo_PaveFiller's Perform, for the functions that give out its results, and for
// two of its callers.

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <IntTools_Context.hxx>
#include <typeinfo>

#include "hooks/OcctAlone.hpp"
#include "whole/Elementary.hpp"
#include "whole/Operands.hpp"
#include "whole/Postponed.hpp"

namespace locus {
namespace {

using Perform = void (*)(BOPAlgo_PaveFiller*, const Message_ProgressRange&);

// Whether this thread intersects shapes for BRepAlgoAPI's section, and for nothing else.
thread_local bool forSection = false;

// A waiting filler holds this in place of its context, so the mark goes when the filler does.
struct Waiting : IntTools_Context {
  explicit Waiting(Perform original) : perform(original) {}
  const Perform perform;
};

const Waiting* markOf(const BOPAlgo_PaveFiller& filler) {
  return dynamic_cast<const Waiting*>(filler.myContext.get());
}

void run(Perform perform, BOPAlgo_PaveFiller* filler, const Message_ProgressRange& range) {
  if (markOf(*filler)) filler->myContext.Nullify();
  OcctAlone alone(filler->RunParallel());
  perform(filler, range);
}

}  // namespace

bool isForLocus(const BOPAlgo_PaveFiller& filler) {
  if (markOf(filler)) return true;
  Engine* engine = currentEngine();
  if (!engine || !engine->buildsSolids() || typeid(filler) != typeid(BOPAlgo_PaveFiller) ||
      filler.Glue() != BOPAlgo_GlueOff || filler.Arguments().Extent() < 2) {
    return false;
  }
  try {
    std::vector<TopoDS_Shape> solids = solidsOf(filler.Arguments());
    return !solids.empty() && !areElementary(solids);
  } catch (const Standard_Failure&) {
    return false;
  }
}

bool isPostponed(const BOPAlgo_PaveFiller& filler) { return markOf(filler) != nullptr; }

void catchUp(const BOPAlgo_PaveFiller& filler, const Message_ProgressRange& range) {
  if (const Waiting* mark = markOf(filler)) {
    run(mark->perform, const_cast<BOPAlgo_PaveFiller*>(&filler), range);
  }
}

extern "C" void locusFill(Perform original, BOPAlgo_PaveFiller* self,
                          const Message_ProgressRange& range) {
  if (markOf(*self)) self->myContext.Nullify();
  if (forSection) return original(self, range);
  if (!isForLocus(*self)) return run(original, self, range);
  self->Clear();
  self->myContext = new Waiting(original);
}

// A section needs no faces split or classified, and there Locus's pairs do far better than OCCT's.
extern "C" void locusIntersect(void (*original)(void*, void*, void*), BRepAlgoAPI_BuilderAlgo* self,
                               void* shapes, void* range) {
  auto* boolean = dynamic_cast<BRepAlgoAPI_BooleanOperation*>(self);
  struct Restore {
    bool before = forSection;
    ~Restore() { forSection = before; }
  } restore;
  forSection = boolean && boolean->Operation() == BOPAlgo_SECTION;
  original(self, shapes, range);
}

// The checker of self-intersections is a filler that goes on to intersect faces by itself.
extern "C" void locusCheck(Perform original, BOPAlgo_PaveFiller* self,
                           const Message_ProgressRange& range) {
  run(original, self, range);
}

extern "C" void* locusFilled(void* (*original)(BOPAlgo_PaveFiller*), BOPAlgo_PaveFiller* self) {
  catchUp(*self, Message_ProgressRange());
  return original(self);
}

}  // namespace locus
