package dev.locus.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A step of the build: makes a wheel of a zip file, by adding the record of its files' hashes. It
 * is in Java so that building Locus needs no Python.
 */
public final class Wheel {
  private Wheel() {}

  /** Takes the zip file, the wheel, and the path of the record inside it. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    StringBuilder record = new StringBuilder();
    try (ZipFile zip = new ZipFile(new File(args[0]));
        ZipOutputStream wheel = new ZipOutputStream(Files.newOutputStream(Path.of(args[1])))) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          byte[] content = zip.getInputStream(entry).readAllBytes();
          byte[] hash = MessageDigest.getInstance("SHA-256").digest(content);
          String digits = Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
          record.append(entry.getName() + ",sha256=" + digits + "," + content.length + "\n");
          wheel.putNextEntry(new ZipEntry(entry.getName()));
          wheel.write(content);
        }
      }
      wheel.putNextEntry(new ZipEntry(args[2]));
      wheel.write((record + args[2] + ",,\n").getBytes(UTF_8));
    }
    Files.delete(Path.of(args[0]));
  }
}
