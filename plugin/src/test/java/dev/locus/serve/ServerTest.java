package dev.locus.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.locus.Options;
import dev.locus.models.CaseFiles;
import dev.locus.occt.Brep;
import dev.locus.solid.Body;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol as another client than the Python package would meet it. */
class ServerTest {
  private static final Path CASE = Path.of("../test-models/cases/solids/plain-cylinders");

  /** Returns the lines of the output, without the pulses. */
  private static List<String> serve(String input) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Server.serve(
        new ByteArrayInputStream(input.replace('\'', '"').getBytes(UTF_8)),
        out,
        Options.defaults());
    return out.toString(UTF_8).lines().filter(line -> !line.contains("\"working\"")).toList();
  }

  @Test
  void greetsAndAnswersWithAShapeAndItsOrigins() throws Exception {
    String a = Files.readString(CASE.resolve("a.brep"));
    String b = Files.readString(CASE.resolve("b.brep"));
    List<String> lines =
        serve("{'id':7,'op':'common','sizes':[" + a.length() + "," + b.length() + "]}\n" + a + b);
    assertEquals("{\"status\":\"ready\",\"protocol\":1}", lines.get(0));
    JsonNode reply = new ObjectMapper().readTree(lines.get(1));
    assertEquals(7, reply.get("id").asInt());
    byte[] text = String.join("\n", lines.subList(2, lines.size())).getBytes(UTF_8);
    Body common = Brep.read(new ByteArrayInputStream(text));
    double volume = CaseFiles.readVolumes(CASE.resolve(CaseFiles.ANSWER)).common();
    assertEquals(volume, common.volume(), 1e-5);
    assertEquals(common.faces(), reply.get("origins").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'op':'melt'} | no operation",
        "{'op':'cut'} | needs an operand",
        "{'op':'check','later':{'a':[1]}} | must be 1, not 0",
        "{'op':'cut','timeout':'soon'} | timeout must be a number"
      })
  void goesOnAfterARequestThatItCannotDo(String request, String reason) throws Exception {
    List<String> lines = serve(request + "\n\r\n" + request + "\r\n");
    assertEquals(3, lines.size());
    assertTrue(lines.get(2).contains("bad-input") && lines.get(2).contains(reason), lines.get(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hello\n", "[]\n", "{'sizes':[-1]}\n", "{'sizes':[9]}\nshort", "{'id':"})
  void endsAtARequestThatItCannotRead(String input) {
    assertThrows(IOException.class, () -> serve(input));
  }
}
