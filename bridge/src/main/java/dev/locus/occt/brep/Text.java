package dev.locus.occt.brep;

import dev.locus.geometry.Point;

/** BREP text in the making: words with a space between them, and numbers that read back exactly. */
final class Text {
  private final StringBuilder text = new StringBuilder();
  private boolean lineIsEmpty = true;

  Text word(String word) {
    spaced().append(word);
    return this;
  }

  Text integers(int... values) {
    for (int value : values) {
      spaced().append(value);
    }
    return this;
  }

  Text flags(boolean... values) {
    for (boolean value : values) {
      spaced().append(value ? '1' : '0');
    }
    return this;
  }

  Text reals(double... values) {
    for (double value : values) {
      int whole = (int) value;
      if (whole == value) {
        spaced().append(whole);
      } else {
        spaced().append(Double.toString(value).replace('E', 'e'));
      }
    }
    return this;
  }

  Text point(Point p, int dimension) {
    return dimension == 3 ? reals(p.x(), p.y(), p.z()) : reals(p.x(), p.y());
  }

  Text end() {
    text.append('\n');
    lineIsEmpty = true;
    return this;
  }

  /** Adds a table under its name and count. */
  Text table(String name, int count, Text entries) {
    word(name).integers(count).end().text.append(entries.text);
    return this;
  }

  private StringBuilder spaced() {
    text.append(lineIsEmpty ? "" : " ");
    lineIsEmpty = false;
    return text;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
