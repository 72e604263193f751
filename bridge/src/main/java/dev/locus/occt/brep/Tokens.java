package dev.locus.occt.brep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.locus.geometry.Point;
import java.util.Set;

/** The words and numbers of a BREP text, with the line that each is on. */
final class Tokens {
  private static final int LONGEST_WORD = 400;
  private static final int LONGEST_QUOTE = 24;

  /** Up to this many digits, a number and its power of ten are both exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private static final Set<String> CONTINUITIES = Set.of("C0", "G1", "C1", "G2", "C2", "C3", "CN");

  private final byte[] text;
  private int at;
  private int line = 1;

  Tokens(byte[] text, int start) {
    this.text = text;
    for (; at < start; at++) {
      line += endsLine(at) ? 1 : 0;
    }
  }

  private boolean endsLine(int i) {
    return text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.length || text[i + 1] != '\n'));
  }

  int line() {
    return line;
  }

  BrepFault fault(String cause) {
    return new BrepFault(line, cause, false);
  }

  private static boolean isSpace(byte c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Moves to the next word, and returns where it ends. */
  private int next() {
    int last = line;
    for (; at < text.length && isSpace(text[at]); at++) {
      line += endsLine(at) ? 1 : 0;
    }
    if (at == text.length) {
      throw new BrepFault(last, "the file is cut short", false);
    }
    int end = at;
    while (end < text.length && !isSpace(text[end]) && end - at < LONGEST_WORD) {
      end++;
    }
    return end;
  }

  private BrepFault unexpected(String wanted, int end) {
    if (end == text.length) {
      return fault("the file is cut short");
    }
    String found = new String(text, at, Math.min(end - at, LONGEST_QUOTE), ISO_8859_1);
    return fault("expected " + wanted + ", not '" + found.replaceAll("[^!-~]", "?") + "'");
  }

  /** Returns the next word, which must be one of some. */
  String oneOf(String what, Set<String> words) {
    int end = next();
    String word = new String(text, at, end - at, ISO_8859_1);
    if (!words.contains(word)) {
      throw unexpected(what, end);
    }
    at = end;
    return word;
  }

  String continuity() {
    return oneOf("a continuity, such as C0", CONTINUITIES);
  }

  /** Returns the next character, which must be one of some. */
  char sign(String what, String characters) {
    int end = next();
    if (characters.indexOf(text[at]) < 0) {
      throw unexpected(what, end);
    }
    return (char) text[at++];
  }

  /** Returns the length of the next word, and leaves it unread. */
  int lengthOfNext() {
    return next() - at;
  }

  /** Reads an integer within bounds. A continuity may follow it without a space. */
  int integer(String what, int least, int most) {
    int end = next();
    int digits = text[at] == '-' ? at + 1 : at;
    int i = digits;
    long value = 0;
    while (i < end && text[i] >= '0' && text[i] <= '9' && value <= Integer.MAX_VALUE) {
      value = 10 * value + (text[i++] - '0');
    }
    value = digits > at ? -value : value;
    if (i == digits || (i < end && text[i] != 'C' && text[i] != 'G')) {
      throw unexpected(what, end);
    }
    if (value < least || value > most) {
      throw unexpected(what + " from " + least + " to " + most, end);
    }
    at = i;
    return (int) value;
  }

  boolean flag() {
    return integer("a flag", 0, 1) == 1;
  }

  /** Reads a count of things that each take at least some words of the rest of the text. */
  int count(String what, int wordsEach) {
    int count = integer("a count of " + what, 0, Integer.MAX_VALUE);
    room(what, count, wordsEach);
    return count;
  }

  void room(String what, long count, int wordsEach) {
    if (count > (text.length - at) / (2L * wordsEach)) {
      throw fault(
          "the file is cut short: it cannot hold the " + count + " " + what + " that it counts");
    }
  }

  /** Reads the name of a table, and returns its count. */
  int table(String name, int wordsEach) {
    oneOf("'" + name + "'", Set.of(name));
    return count(name, wordsEach);
  }

  double real() {
    int end = next();
    long digits = 0;
    int count = 0;
    double scale = 0;
    boolean plain = true;
    for (int i = text[at] == '-' ? at + 1 : at; i < end; i++) {
      byte c = text[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        count++;
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c == 'e' || c == 'E' || c == '+' || c == '-') {
        plain = false;
      } else {
        throw unexpected("a number", end);
      }
    }
    double value =
        plain && count > 0 && count <= EXACT_DIGITS
            ? Math.copySign((double) digits / Math.max(1, scale), text[at] == '-' ? -1 : 1)
            : parsed(end);
    at = end;
    return value;
  }

  private double parsed(int end) {
    try {
      double value = Double.parseDouble(new String(text, at, end - at, ISO_8859_1));
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw unexpected("a number", end);
    }
    throw unexpected("a finite number", end);
  }

  double tolerance() {
    double value = real();
    if (value < 0) {
      throw fault("a tolerance is negative");
    }
    return value;
  }

  Point point(int dimension) {
    return new Point(real(), real(), dimension == 3 ? real() : 0);
  }

  Point direction(int dimension) {
    Point direction = point(dimension);
    if (!(direction.length() > 0 && Double.isFinite(direction.length()))) {
      throw fault("a direction has no length");
    }
    return direction;
  }

  void skip(long words) {
    for (long i = 0; i < words; i++) {
      at = next();
    }
  }
}
