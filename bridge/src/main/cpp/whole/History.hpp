// Tells a host what has become of its operands' parts.
#pragma once

#include <BRepTools_History.hxx>

#include "whole/Assembly.hpp"

namespace locus {

Handle(BRepTools_History)
    historyOf(const Assembly& assembly, const std::vector<TopoDS_Shape>& operands);

}  // namespace locus
