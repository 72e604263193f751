// Tells a host what has become of its operands' parts.
#pragma once

#include <BRepTools_History.hxx>
#include <TopTools_ListOfShape.hxx>

#include "whole/Boolean.hpp"

namespace locus {

Handle(BRepTools_History) historyOf(const Solution& solution, const TopTools_ListOfShape& operands);

}  // namespace locus
