// Runs OCCT's Boolean builder, hooked or not.

#include <BOPAlgo_BOP.hxx>
#include <BOPAlgo_PaveFiller.hxx>
#include <BOPAlgo_Section.hxx>
#include <BRepLib_MakeFace.hxx>
#include <IntTools_FaceFace.hxx>
#include <Message_ProgressIndicator.hxx>
#include <Message_ProgressScope.hxx>
#include <gp_Pln.hxx>
#include <memory>
#include <sstream>

#include "jni/Jni.hpp"
#include "jni/Session.hpp"
#include "jni/Tighten.hpp"

namespace locus {
namespace {

// In the order of dev.locus.occt.BooleanOperation.
constexpr BOPAlgo_Operation kOperations[] = {BOPAlgo_FUSE, BOPAlgo_COMMON, BOPAlgo_CUT,
                                             BOPAlgo_SECTION};

class Progress : public Message_ProgressIndicator {
 public:
  explicit Progress(Session& session) : session_(session) {}

  // OCCT asks in its inner loops, so Java is asked only now and then.
  Standard_Boolean UserBreak() override {
    constexpr double kNanosecondsBetweenPolls = 2e7;
    double now = clock_.nanoseconds();
    if (!stopped_ && now >= nextPoll_) {
      nextPoll_ = now + kNanosecondsBetweenPolls;
      if (!session_.proceed(done_)) stopped_ = true;
    }
    return stopped_;
  }

  void Show(const Message_ProgressScope&, Standard_Boolean) override { done_ = GetPosition(); }

 private:
  Session& session_;
  Stopwatch clock_;
  std::atomic<double> nextPoll_{0}, done_{0};
  std::atomic<bool> stopped_{false};
};

void requireSuccess(const BOPAlgo_Options& step) {
  if (!step.HasErrors()) return;
  std::ostringstream text;
  step.DumpErrors(text);
  throw Standard_Failure(text.str().substr(0, text.str().find('\n')).c_str());
}

std::unique_ptr<BOPAlgo_Builder> builderFor(BOPAlgo_Operation operation, const TopoDS_Shape& a,
                                            const TopoDS_Shape& b) {
  if (operation == BOPAlgo_SECTION) {
    auto section = std::make_unique<BOPAlgo_Section>();
    section->AddArgument(a);
    section->AddArgument(b);
    return section;
  }
  auto boolean = std::make_unique<BOPAlgo_BOP>();
  boolean->AddArgument(a);
  boolean->AddTool(b);
  boolean->SetOperation(operation);
  return boolean;
}

TopoDS_Shape operate(Session& session, BOPAlgo_Operation operation, const TopoDS_Shape& a,
                     const TopoDS_Shape& b, double fuzzy) {
  Handle(Progress) progress = new Progress(session);
  Message_ProgressScope steps(progress->Start(), nullptr, 4);
  TopTools_ListOfShape operands;
  operands.Append(a);
  operands.Append(b);
  BOPAlgo_PaveFiller filler;
  filler.SetArguments(operands);
  filler.SetFuzzyValue(fuzzy);
  filler.SetNonDestructive(true);
  filler.SetRunParallel(session.hasWorkers());
  filler.Perform(steps.Next(3));
  requireSuccess(filler);
  std::unique_ptr<BOPAlgo_Builder> builder = builderFor(operation, a, b);
  builder->SetRunParallel(session.hasWorkers());
  builder->SetToFillHistory(false);
  builder->PerformWithFiller(filler, steps.Next());
  requireSuccess(*builder);
  if (session.isHooked()) tightenVertices(builder->Shape(), operands);
  return builder->Shape();
}

}  // namespace

// Returns the result's id, the number of pairs routed to OCCT, and the time in nanoseconds.
NATIVE(jdoubleArray, operate, jint operation, jlong a, jlong b, jdouble fuzzy, jint threads,
       jobject listener, jboolean hooked) {
  Session session(env, listener, hooked, threads);
  return guarded(env, [&] {
    Stopwatch clock;
    TopoDS_Shape result = operate(session, kOperations[operation], shapeOf(a), shapeOf(b), fuzzy);
    return toJava(env, {double(keep(result)), double(session.routedPairs), clock.nanoseconds()});
  });
}

// OCCT's calls pass the hooks by if it was in the process before the shim, or is bound to itself.
NATIVE(jboolean, hooksAreReached, jobject listener) {
  Session session(env, listener, true, 1);
  return guarded(env, [&] {
    operate(session, BOPAlgo_SECTION, BRepLib_MakeFace(gp_Pln(gp::XOY()), -1, 1, -1, 1),
            BRepLib_MakeFace(gp_Pln(gp::YOZ()), -2, 2, -2, 2), 0);
    return session.routedPairs > 0;
  });
}

}  // namespace locus
