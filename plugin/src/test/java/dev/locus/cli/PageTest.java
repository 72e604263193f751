package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

class PageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)><!--<script>{{data}}$1";
  private static final String NAMES = "#cases tbody button";

  @TempDir static Path folder;
  private static Path report;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    Path cases = folder.resolve("cases");
    Samples.copy(Samples.surfaces("regular-loop-generic"), cases.resolve(MARKUP));
    Samples.copy(Samples.surfaces("tangent-line-generic"), cases.resolve("tangent"));
    Samples.copy(Samples.solids("plain-slabs"), cases.resolve("solids"));
    report = folder.resolve("report.html");
    Run run = locus("compare", cases, "-o", report, "--repeat", 1, "--warm-up", 0);
    assertEquals(0, run.status(), run.err());
    browser = new Browser();
  }

  @AfterEach
  void theConsoleIsClean() {
    assertEquals(List.of(), browser.errors());
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @Test
  void theReportOpensOfflineOnACaseWhereTheSidesDiffer() throws IOException {
    browser.open(report);
    assertEquals(List.of("3 of 3", "2 of 3"), browser.texts(".tile strong").subList(0, 2));
    assertEquals(List.of("tangent"), browser.texts("h2"));
    assertFalse(browser.all(".panel:first-child .domains .tangential").isEmpty());
    assertFalse(browser.all(".panel:last-child .domains .missed").isEmpty());
    assertEquals(List.of(report.toUri().toString()), browser.requests());
  }

  @Test
  void theTableSortsAndFilters() {
    browser.open(report);
    browser.one("#cases th:nth-child(4)").click();
    browser.one("#cases th:nth-child(4)").click();
    assertEquals("tangent", browser.texts(NAMES).get(0));
    browser.one("#cases option:nth-child(4)").click();
    assertEquals(2, browser.all(NAMES).size());
    browser.one("#cases input").sendKeys("SOL");
    assertEquals(List.of("solids"), browser.texts(NAMES));

    browser.one(NAMES).click();
    browser.one(".tabs button:nth-child(3)").click();
    assertTrue(browser.one(".figures").getText().contains("3.5598"));
  }

  @Test
  void turningOneViewTurnsTheOther() {
    browser.open(report);
    List<?> before = browser.views();
    new Actions(browser.driver).dragAndDropBy(browser.one(".space canvas"), 60, 20).perform();
    List<?> after = browser.views();
    assertNotEquals(before.get(0), before.get(1));
    assertNotEquals(before.get(0), after.get(0));
    assertNotEquals(before.get(1), after.get(1));
  }

  @Test
  void namesStayText() throws IOException {
    browser.open(report);
    browser.one(NAMES).click();
    assertEquals(List.of(MARKUP), browser.texts("h2"));

    Path loop = Samples.surfaces("regular-loop-generic");
    Path input = Files.copy(loop.resolve("a.json"), folder.resolve(MARKUP + ".json"));
    Path view = folder.resolve("view.html");
    assertEquals(0, locus("intersect", input, loop.resolve("b.json"), "-o", view).status());
    browser.open(view);
    assertEquals(List.of(MARKUP + ".json and b.json"), browser.texts("h2"));
    assertEquals(List.of(), browser.all("img"));
    assertEquals(1, browser.views().size());
    assertFalse(browser.all(".domains figure:last-child .curve").isEmpty());
  }
}
