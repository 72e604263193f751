package dev.locus.occt.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.occt.ShapeFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a file's bytes into plain text with Unix line ends, if it is whole and in its format. */
public final class Preflight {
  /** Headers and trailers are looked for in this many characters at either end. */
  private static final int END = 1 << 16;

  private static final int IGES_COLUMNS = 80;
  private static final String UTF_8_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

  private static final Pattern BREP_HEAD = Pattern.compile("(?m)^CASCADE Topology V\\d");
  private static final Pattern BREP_TAIL = Pattern.compile("\\n\\n([-+ie]\\d+ \\d+|\\*)[\\s\\d]*$");
  private static final Pattern STEP_HEAD = Pattern.compile("(?<!-)ISO-10303-21\\s*;");
  private static final Pattern STEP_TAIL = Pattern.compile("END-ISO-10303-21\\s*;");
  private static final Pattern IGES_HEAD = Pattern.compile("\\A.{60,90}[SG][ 0]{0,6}1");
  private static final Pattern IGES_TAIL = Pattern.compile("(?m)^S[ \\d]{7}G[ \\d]{7}D[ \\d]{7}P");

  private Preflight() {}

  /** Returns whether the bytes start as OCCT's binary format does. */
  public static boolean isBinaryBrep(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1)
        .contains("Open CASCADE Topology V");
  }

  /**
   * Returns the bytes to give to OCCT.
   *
   * @throws IllegalArgumentException with the cause, if the file is empty, cut short or in another
   *     format
   */
  public static byte[] clean(byte[] bytes, ShapeFormat format) {
    String text =
        decode(bytes)
            .lines()
            .map(String::stripTrailing)
            .collect(Collectors.joining("\n"))
            .stripTrailing();
    if (text.isBlank()) {
      throw new IllegalArgumentException("the file is empty");
    }
    switch (format) {
      case BREP -> checkEnds(text, BREP_HEAD, BREP_TAIL, format);
      case STEP -> checkEnds(text, STEP_HEAD, STEP_TAIL, format);
      case IGES -> {
        text = intoRecords(text);
        checkEnds(text, IGES_HEAD, IGES_TAIL, format);
      }
    }
    return (text + "\n").getBytes(ISO_8859_1);
  }

  /** Gives each byte a character of its own, as OCCT counts columns in bytes. */
  private static String decode(byte[] bytes) {
    boolean wide =
        bytes.length > 1 && bytes[0] + bytes[1] == -3 && Math.abs(bytes[0] - bytes[1]) == 1;
    String text = new String(bytes, wide ? UTF_16 : ISO_8859_1);
    return text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text;
  }

  /** IGES may be written as records without line ends. */
  private static String intoRecords(String text) {
    String lines = text.replaceFirst("\\A\\n+", "");
    if (lines.contains("\n")) {
      return lines;
    }
    return lines.replaceAll(".{" + IGES_COLUMNS + "}", "$0\n");
  }

  private static void checkEnds(String text, Pattern head, Pattern tail, ShapeFormat format) {
    if (!head.matcher(text).region(0, Math.min(END, text.length())).find()) {
      throw new IllegalArgumentException("it is not in " + format + " format");
    }
    if (!tail.matcher(text).region(Math.max(0, text.length() - END), text.length()).find()) {
      throw new IllegalArgumentException(
          "the file is cut short: its " + format + " data has no end");
    }
  }
}
