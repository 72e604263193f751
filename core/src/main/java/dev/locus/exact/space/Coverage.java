package dev.locus.exact.space;

import dev.locus.exact.algebra.Poly;
import dev.locus.exact.embedding.Piece;
import dev.locus.exact.patch.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Says where on its patch a chart's part of the intersection may lie. */
final class Coverage {
  private Coverage() {}

  /** Returns the patch, with a test for each shared link, each shared sector and each lone site. */
  static Piece of(Chart chart, List<Site> isolated) {
    List<Link> links = chart.allLinks().filter(link -> link.sheet() != null).toList();
    List<Poly> curves = links.stream().map(link -> link.course().curve()).distinct().toList();
    List<Predicate<Piece>> contents = new ArrayList<>();
    for (Link link : links) {
      int curve = curves.indexOf(link.course().curve());
      int along = link.course().direction();
      double low = link.from().parameter(along).toDouble();
      double high = link.to().parameter(along).toDouble();
      Box holder = link.holder().patch().box();
      contents.add(
          piece -> piece.spans(along, low, high) && piece.mayMeet(curve) && piece.mayMeet(holder));
    }
    for (Sector sector : chart.sectors) {
      contents.add(
          piece ->
              piece.spans(0, sector.range.low(), sector.range.high())
                  && piece.mayMeet(sector.sheet.patch().box()));
    }
    for (Site site : isolated) {
      double s = site.s.toDouble();
      double t = site.t.toDouble();
      if (site.chart.index == chart.index) {
        contents.add(piece -> piece.spans(0, s, s) && piece.spans(1, t, t));
      }
    }
    return Piece.of(chart.index, chart.patch, curves, contents);
  }
}
