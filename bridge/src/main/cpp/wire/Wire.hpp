// Geometry travels between C++ and Java as a flat array of doubles. The layout is described in
// the Java package dev.locus.occt.wire.
#pragma once

#include <Standard_Failure.hxx>
#include <cstring>
#include <gp_Pnt.hxx>
#include <string>
#include <vector>

namespace locus {

using Numbers = std::vector<double>;

enum class CurveTag { Line, Ellipse, Hyperbola, Parabola, Spline };
enum class SurfaceTag { Plane, Cylinder, Cone, Sphere, Torus, Revolution, Extrusion, Spline };
enum class PartTag { Curve, Face };

// Text travels as its length, then eight characters to a number.
inline size_t wordsFor(const std::string& text) {
  return (text.size() + sizeof(double) - 1) / sizeof(double);
}

struct Writer {
  Numbers numbers;
  // The largest error of an approximation among what was written.
  double error = 0;

  template <typename... Values>
  void put(Values... values) {
    (numbers.push_back(static_cast<double>(values)), ...);
  }
  void putXyz(const gp_XYZ& p) { put(p.X(), p.Y(), p.Z()); }
  void putText(const std::string& text) {
    put(text.size());
    size_t first = numbers.size();
    numbers.resize(first + wordsFor(text));
    memcpy(numbers.data() + first, text.data(), text.size());
  }
  void append(const Writer& other) {
    numbers.insert(numbers.end(), other.numbers.begin(), other.numbers.end());
    error = Max(error, other.error);
  }
};

class Reader {
 public:
  explicit Reader(Numbers numbers) : numbers_(std::move(numbers)) {}

  double real() {
    if (next_ == numbers_.size()) throw Standard_Failure("a message from Java ends too soon");
    return numbers_[next_++];
  }
  int integer() { return static_cast<int>(real()); }
  gp_XYZ xyz() { return {real(), real(), real()}; }
  gp_XY xy() { return {real(), real()}; }
  std::string text() {
    std::string text(integer(), ' ');
    size_t first = next_;
    for (size_t left = wordsFor(text); left > 0; left--) real();
    memcpy(text.data(), numbers_.data() + first, text.size());
    return text;
  }

 private:
  Numbers numbers_;
  size_t next_ = 0;
};

}  // namespace locus
