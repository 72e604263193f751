package dev.locus.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.models.CaseFiles;
import dev.locus.models.check.Sheet;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeomdlReaderTest {
  private static final String PLANE =
      """
      {"name": "flèche", "degree_u": 1, "degree_v": 1, "size_u": 2, "size_v": 2,
       "knotvector_u": [0, 0, 1, 1], "knotvector_v": [0.0, 0.0, 1.0, 1.0],
       "control_points": {"points": [[0, 0, 0], [0, 2, 0], [4, 0, 0], [4, 2, 0.5]],
                          "weights": [1, 1, 1, 1]}}""";

  private static final Point CENTRE = new Point(0.5, 0.5, 0);

  @TempDir Path folder;

  @Test
  void agreesWithTheCasesOwnReader() throws IOException {
    Path skew = Path.of("../test-models/cases/surfaces/singular-cusp-skew");
    Point place = new Point(0.3, 0.8, 0);
    assertEquals(
        sheet(CaseFiles.read(skew).inputs().get(0)).point(place),
        sheet(GeomdlReader.read(skew.resolve("a.json"))).point(place));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryEncodingAndLineEnd(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = mark + file(PLANE).replace("\n", lineEnd);
        Geometry read = read(text.getBytes(Charset.forName(charset)));
        assertEquals(new Point(2, 1, 0.125), sheet(read).point(CENTRE));
      }
    }
  }

  @Test
  void namesALegacyEncoding() {
    assertRefused("save the file as UTF-8", file(PLANE).getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void readsPlanarCurvesAndSeveralShapes() throws IOException {
    String line =
        """
        {"degree": 1, "knotvector": [2, 2, 5, 5], "control_points": {"points": [[0, 1], [3, 4]]}}""";
    Compound both = (Compound) read(file(line + "," + line).replace("surface", "curve"));
    assertEquals(2, both.parts().size());
    assertArrayEquals(new double[] {3, 4}, ((NurbsCurve) both.parts().get(1)).controlPoints()[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.5]          | NaN]              | control point 3 has the coordinate NaN
          0.5]          | 1e999]            | the coordinate Infinity
          0.5]          | "0,5"]            | points[3][2]: expected a number, found a string
          0.5]          | 0,5]              | control point 3 has 4 coordinates
          [1, 1, 1, 1]  | [1, 0, 1, 1]      | weight 1 is 0.0
          [1, 1, 1, 1]  | [1, -2, 1, 1]     | weight 1 is -2.0
          [1, 1, 1, 1]  | [1, 1, 1]         | 3 weights for 4 control points
          [0, 0, 1, 1]  | [0, 2, 1, 1]      | the knots in u decrease
          [0, 0, 1, 1]  | [0, 0, 1]         | call for 4 knots, not 3
          [0, 2, 0],    |                   | 4 control points, not 3
          "degree_u": 1 | "degree_u": 1.5   | degree_u: expected a whole number
          "degree_u": 1 | "degree": 1       | "degree_u" is missing
          "size_v": 2   | "size_u": 2       | "size_u" is given twice at line 1
          "surface"     | "volume"          | only "curve" and "surface"
          "data"        | "count": 2,"data" | "count" is 2, but "data" holds 1
          "shape"       | "vertices"        | not a geomdl file
          ]}}]}}        | ]}                | cut short
          ]}}]}}        | ]}}]}} {}         | more text follows
          """)
  void namesTheFault(String good, String bad, String cause) {
    assertRefused(cause, file(PLANE).replace(good, bad == null ? "" : bad));
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    assertRefused("the file is empty", "");
    assertRefused("nested deeper", "[".repeat(100_000));
    assertRefused("unreasonably long", "[" + "1".repeat(100_000) + "]");
    Path huge = folder.resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(513L << 20);
    }
    assertTrue(
        assertThrows(BadInput.class, () -> GeomdlReader.read(huge))
            .getMessage()
            .contains("512 MiB"));
  }

  @Test
  void aTrimCutsAHoleAndAReversedOneKeepsItsInside() throws IOException {
    Point rim = new Point(0.05, 0.05, 0);
    Point between = new Point(0.3, 0.3, 0);
    Sheet holed = sheet(read(trimmed(square(0.4, 0.6, 0))));
    assertTrue(holed.contains(rim) && !holed.contains(CENTRE));
    Sheet ring = sheet(read(trimmed(square(0.4, 0.6, 0) + "," + square(0.2, 0.8, 1))));
    assertTrue(ring.contains(between) && !ring.contains(rim) && !ring.contains(CENTRE));
  }

  @Test
  void refusesTrimsThatItCannotHonour() {
    assertRefused("trims that overlap", trimmed(square(0.2, 0.6, 0) + "," + square(0.4, 0.8, 0)));
    assertRefused("trims.data[0].type", trimmed("{\"type\": \"analytic\"}"));
    assertRefused(
        "not a closed loop", trimmed("{\"type\": \"freeform\", \"points\": [[0, 0], [1, 1]]}"));
  }

  @Test
  void aMutatedFileIsReadOrRefused() throws IOException {
    String container = "{\"type\": \"container\", \"data\": [" + square(0.4, 0.6, 0) + "]}";
    String original = trimmed(container + "," + square(0.2, 0.8, 1));
    List<String> pieces =
        List.of("", "-", "0", "99", "1e308", "NaN", "null", "[", "]", "[]", "{}", "\"", ",", "\0");
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(original);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        int length = random.nextBoolean() ? random.nextInt(3) : random.nextInt(40);
        text.replace(at, at + length, pieces.get(random.nextInt(pieces.size())));
      }
      try {
        read(text.toString());
      } catch (BadInput e) {
        assertFalse(
            e.getMessage().matches("(?s).*(Exception|jackson|Source:|Feature).*"), e::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 2000 && refused < 3000, refused + " were refused");
  }

  private static String file(String entries) {
    return "{\"shape\": {\"type\": \"surface\", \"data\": [" + entries + "]}}";
  }

  private static String trimmed(String trims) {
    return file(PLANE.replaceFirst("\\{", "{\"trims\": {\"data\": [" + trims + "]},"));
  }

  private static String square(double low, double high, int reversed) {
    return """
    {"type": "spline", "reversed": R, "degree": 1, "knotvector": [0, 0, 1, 2, 3, 4, 4],
     "control_points": {"points": [[L, L], [H, L], [H, H], [L, H], [L, L]]}}"""
        .replace("R", String.valueOf(reversed))
        .replace("L", String.valueOf(low))
        .replace("H", String.valueOf(high));
  }

  private static Sheet sheet(Geometry geometry) {
    return Sheet.of(geometry).get(0);
  }

  private Geometry read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private Geometry read(byte[] bytes) throws IOException {
    return GeomdlReader.read(Files.write(folder.resolve("in.json"), bytes));
  }

  private void assertRefused(String cause, String text) {
    assertRefused(cause, text.getBytes(StandardCharsets.UTF_8));
  }

  private void assertRefused(String cause, byte[] bytes) {
    String message = assertThrows(BadInput.class, () -> read(bytes)).getMessage();
    assertTrue(message.contains("in.json: ") && message.contains(cause), message);
  }
}
