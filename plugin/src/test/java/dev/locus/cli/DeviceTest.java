package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenCL reads its environment once, so each run has a process of its own. */
class DeviceTest {
  private static final Path A = Samples.surfaces("waves-04-1").resolve("a.json");
  private static final Path B = A.resolveSibling("b.json");
  private static final String CLASSES = System.getProperty("java.class.path");

  @TempDir Path folder;

  private Run onOpenCl(String classes, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classes,
                Main.class.getName(),
                "intersect",
                A.toString(),
                B.toString(),
                "--method=affine",
                "--device=opencl")
            .redirectError(err.toFile());
    builder.environment().put("LD_PRELOAD", System.getProperty("java.home") + "/lib/libjsig.so");
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @Test
  void printsWhatTheProcessorPrints() throws IOException, InterruptedException {
    Run expected = Run.locus("intersect", A, B, "--method", "affine", "--device", "cpu");
    assertTrue(expected.out().contains("resolution"), expected.err());
    assertEquals(expected, onOpenCl(CLASSES, Map.of()));
  }

  @Test
  void whatIsMissingIsOneLine() throws IOException, InterruptedException {
    Path empty = Files.createDirectory(folder.resolve("vendors"));
    onOpenCl(CLASSES, Map.of("OCL_ICD_VENDORS", empty.toString()))
        .assertRefused("no OpenCL runtime");
    onOpenCl(CLASSES, Map.of("OCL_ICD_VENDORS", "pocl.icd", "POCL_DEVICES", "none"))
        .assertRefused("no device");
    String without =
        Arrays.stream(CLASSES.split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*/(opencl/target/.*|(locus-opencl|jocl)-[^/]*)"))
            .collect(Collectors.joining(File.pathSeparator));
    onOpenCl(without, Map.of()).assertRefused("locus-opencl");
  }

  @Test
  void onlyTheAffineMethodHasADevice() {
    Run.locus("intersect", A, B, "--device", "opencl").assertRefused("--method affine");
  }
}
