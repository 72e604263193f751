package dev.locus.occt.brep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.locus.brep.Model;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads BREP text of versions 1 to 3. */
public final class BrepReader {
  /** The header is looked for in this many bytes; DRAW and other tools write lines before it. */
  private static final int HEAD = 1 << 16;

  private static final Pattern HEADER = Pattern.compile("CASCADE Topology V(\\d{1,3})[^\\r\\n]*");

  private BrepReader() {}

  /**
   * Returns the model in a text.
   *
   * @throws BrepFault if it cannot be read
   */
  public static Model read(byte[] bytes) {
    return Instances.of(top(bytes));
  }

  static ShapeRecord.Use top(byte[] bytes) {
    boolean wide =
        bytes.length > 1 && bytes[0] + bytes[1] == -3 && Math.abs(bytes[0] - bytes[1]) == 1;
    byte[] text = wide ? new String(bytes, UTF_16).getBytes(ISO_8859_1) : bytes;
    String head = new String(text, 0, Math.min(text.length, HEAD), ISO_8859_1);
    Matcher header = HEADER.matcher(head);
    if (!header.find()) {
      throw new BrepFault(
          0, head.isBlank() ? "the file is empty" : "it is not in BREP format", false);
    }
    Tokens in = new Tokens(text, header.end());
    int version = Integer.parseInt(header.group(1));
    if (version < 1 || version > 3) {
      throw in.fault("version " + version + " of the BREP format is not known; 1 to 3 are");
    }
    return Tables.read(in, version);
  }
}
