// What the hooks share: asking Locus about one pair, and accounting for the outcome.
#pragma once

#include <TopoDS_Shape.hxx>
#include <exception>

#include "hooks/Engine.hpp"
#include "wire/Failure.hpp"

namespace locus {

class Pair {
 public:
  // The names are those of the two geometries, for the log.
  Pair(Engine& engine, const char* kind, const Handle(Standard_Transient) & a,
       const Handle(Standard_Transient) & b);

  Pair(Engine& engine, std::string name);

  static bool isLogged();

  // Appends whole lines to the log.
  static void append(const std::string& lines);

  // Sets the shapes that are saved as a case if the pair is not solved.
  void keep(const TopoDS_Shape& a, const TopoDS_Shape& b);

  // Records that OCCT keeps the pair by right.
  void route(const std::string& why);

  // Returns Locus's answer. Throws Standard_Failure with the reason if it is unresolved.
  Reader ask(const Writer& request, const Stop& stop = {});

  // Runs the work and returns whether it succeeded. If not, the caller falls back on OCCT.
  template <typename Work>
  bool solve(Work work) {
    try {
      OCC_CATCH_SIGNALS
      work();
      if (!routed_) log("locus", "");
      return true;
    } catch (const Standard_Failure& failure) {
      fail(describe(failure));
    } catch (const std::exception& failure) {
      fail(failure.what());
    }
    return false;
  }

 private:
  void fail(const std::string& reason);
  std::string save(const std::string& reason) const;
  void log(const char* solver, const std::string& remark) const;

  Engine& engine_;
  std::string name_;
  TopoDS_Shape shapes_[2];
  double start_;
  bool routed_ = false;
};

}  // namespace locus
