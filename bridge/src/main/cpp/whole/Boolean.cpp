#include "whole/Boolean.hpp"

#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <GProp_GProps.hxx>
#include <Precision.hxx>

#include "hooks/Pair.hpp"
#include "whole/History.hpp"
#include "whole/Operands.hpp"
#include "whole/Validity.hpp"

namespace locus {
namespace {

// In the order of dev.locus.solid.Booleans.Kind.
enum Kind { Fuse, Common, Cut };
constexpr const char* kNames[] = {"fuse", "common", "cut"};

TopoDS_Shape compoundOf(const std::vector<TopoDS_Shape>& solids) {
  TopoDS_Compound all;
  BRep_Builder().MakeCompound(all);
  for (const TopoDS_Shape& solid : solids) BRep_Builder().Add(all, solid);
  return all;
}

bool agree(const TopoDS_Shape& a, const TopoDS_Shape& b) {
  // A hundred times the error to which the volumes are integrated.
  constexpr double kError = 1e-7, kSame = 100 * kError;
  GProp_GProps ofA, ofB;
  BRepGProp::VolumeProperties(a, ofA, kError);
  BRepGProp::VolumeProperties(b, ofB, kError);
  return std::abs(ofA.Mass() - ofB.Mass()) <= kSame * ofB.Mass();
}

}  // namespace

std::optional<Solution> solve(Engine& engine, const BOPAlgo_BOP& boolean, double fuzzy,
                              const TopoDS_Shape& occts, const Message_ProgressScope& progress) {
  BOPAlgo_Operation operation = boolean.Operation();
  std::vector<TopoDS_Shape> solids = solidsOf(boolean.Arguments()),
                            tools = solidsOf(boolean.Tools());
  if (operation > BOPAlgo_CUT21 || solids.empty() || tools.empty()) return {};
  if (operation == BOPAlgo_CUT21) solids.swap(tools);
  Kind kind = operation == BOPAlgo_FUSE ? Fuse : operation == BOPAlgo_COMMON ? Common : Cut;
  Pair pair(engine, std::string("solid/solid ") + kNames[kind]);
  if (getenv("LOCUS_CASES")) pair.keep(compoundOf(solids), compoundOf(tools));
  std::optional<Solution> solution;
  pair.solve([&] {
    Writer request;
    // OCCT's least fuzzy value is its way of saying none.
    request.put(Question::Boolean, Precision::Confusion(), kind,
                fuzzy > Precision::Confusion() ? fuzzy : 0, Pair::isLogged(), solids.size(),
                tools.size());
    solids.insert(solids.end(), tools.begin(), tools.end());
    std::vector<TopoDS_Shape> numbered = putSolids(request, solids);
    Reader reply = pair.ask(request, [&] { return progress.UserBreak(); });
    if (std::string why = reply.text(); !why.empty()) return pair.route(why);
    Pair::append(reply.text());
    Assembly assembly(numbered, reply);
    if (!isValid(assembly.result, solids)) throw Standard_Failure("BRepCheck refuses the result");
    if (!occts.IsNull() && agree(occts, assembly.result) && isValid(occts, solids)) {
      return pair.route("its result agrees with Locus's");
    }
    Handle(BRepTools_History) history;
    if (boolean.HasHistory()) history = historyOf(assembly, solids);
    solution = {assembly.result, history, std::move(assembly.parts)};
  });
  return solution;
}

}  // namespace locus
