package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.implicit.Sheet;
import dev.locus.exact.patch.Foot;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import dev.locus.exact.planar.Arrangement;
import dev.locus.exact.planar.Fibre;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One patch of the domain surface, with the cells of it that lie on the other surface. */
final class Chart {
  /** Normals that agree to this sine are parallel, in the rare case that algebra leaves it open. */
  private static final double PARALLEL = 1e-5;

  final int index;
  final RationalPatch patch;
  final List<Site> sites = new ArrayList<>();
  final List<Sector> sectors = new ArrayList<>();

  /** The links inside the patch. */
  final List<Link> links = new ArrayList<>();

  private final Map<Side, List<Link>> rims = new HashMap<>();
  private final Set<Side> collapsed = new HashSet<>();
  private final Pullback pullback;
  private final Trims trims;

  Chart(int index, RationalPatch patch, Trims trims, Iterable<Sheet> sheets) {
    this.index = index;
    this.patch = patch;
    this.trims = trims;
    Arrays.stream(Side.values()).filter(side -> patch.side(side).isPoint()).forEach(collapsed::add);
    pullback = new Pullback(patch, trims, sheets);
    Arrangement arrangement = Arrangement.of(pullback.marks());
    List<Fibre> fibres = arrangement.fibres();
    List<Column> columns = fibres.stream().map(this::column).toList();
    for (int k = 0; k + 1 < columns.size(); k++) {
      addSlab(arrangement.slabs().get(k), columns.get(k), columns.get(k + 1));
    }
    for (int k = 0; k < columns.size(); k++) {
      addVerticals(
          columns.get(k), k == 0 ? Side.LEFT : k + 1 == columns.size() ? Side.RIGHT : null);
    }
    Set<Site> reached = new HashSet<>();
    allLinks()
        .filter(Link::isShared)
        .forEach(link -> reached.addAll(List.of(link.from(), link.to())));
    for (Column column : columns) {
      column.sites.stream()
          .filter(site -> !reached.contains(site))
          .forEach(site -> test(site, column.fibre));
    }
  }

  /** A fibre's sites, and for each segment between two of them the shared sectors beside it. */
  private record Column(Fibre fibre, List<Site> sites, List<List<Sector>> beside) {}

  private Column column(Fibre fibre) {
    List<Site> own = fibre.points().stream().map(point -> new Site(this, point)).toList();
    sites.addAll(own);
    return new Column(
        fibre, own, Stream.<List<Sector>>generate(ArrayList::new).limit(own.size() - 1L).toList());
  }

  /** Returns the links along a side, in order. */
  List<Link> rim(Side side) {
    return rims.getOrDefault(side, List.of());
  }

  /** Returns the links inside and along the sides. */
  Stream<Link> allLinks() {
    return Stream.concat(
        links.stream(), Arrays.stream(Side.values()).flatMap(side -> rim(side).stream()));
  }

  /** Returns whether a side is collapsed to a pole. */
  boolean isPole(Side side) {
    return collapsed.contains(side);
  }

  private void addSlab(Arrangement.Slab slab, Column before, Column after) {
    List<Arrangement.Arc> arcs = slab.arcs();
    Interval range =
        new Interval(before.sites.get(0).s.toDouble(), after.sites.get(0).s.toDouble());
    List<Sector> below = List.of();
    for (int k = 0; k < arcs.size(); k++) {
      Arrangement.Arc arc = arcs.get(k);
      List<Sector> above = List.of();
      if (k + 1 < arcs.size() && !pullback.coincident().isEmpty()) {
        Arrangement.Arc next = arcs.get(k + 1);
        above = sharedSector(slab.sample().with(Roots.between(arc.sample(), next.sample())), range);
        sectors.addAll(above);
        for (int j = arc.left(); j < next.left(); j++) {
          before.beside.get(j).addAll(above);
        }
        for (int j = arc.right(); j < next.right(); j++) {
          after.beside.get(j).addAll(above);
        }
      }
      Side side = k == 0 ? Side.BOTTOM : k + 1 == arcs.size() ? Side.TOP : null;
      Site from = before.sites.get(arc.left());
      Site to = after.sites.get(arc.right());
      List<Sector> both = Stream.concat(below.stream(), above.stream()).toList();
      add(course(arc.curve(), arc.root(), from, to), from, to, arc.sample(), both, side);
      below = above;
    }
  }

  private void addVerticals(Column column, @Nullable Side side) {
    Poly vertical = column.fibre.vertical();
    Poly curve = side != null ? side.line() : vertical != null ? vertical : Poly.ONE;
    for (int k = 0; k < column.beside.size(); k++) {
      Site from = column.sites.get(k);
      Site to = column.sites.get(k + 1);
      AlgebraicPoint sample = column.fibre.s().with(Roots.between(from.point, to.point));
      add(course(curve, 0, from, to), from, to, sample, column.beside.get(k), side);
    }
  }

  private Link.Course course(Poly curve, int root, Site from, Site to) {
    return new Link.Course(this, curve, root, List.of(from.s, from.t), List.of(to.s, to.t));
  }

  private void add(
      Link.Course course,
      Site from,
      Site to,
      AlgebraicPoint sample,
      List<Sector> beside,
      @Nullable Side side) {
    Link link = new Link(course, from, to, null, false, beside);
    if (side != null && isPole(side)) {
      link = new Link(course, from, to, null, false, List.of());
    } else if (beside.size() < 2) {
      for (Pullback.Incidence incidence : pullback.incidences(course.curve())) {
        if (holds(incidence.sheet(), sample)) {
          boolean tangent = !beside.isEmpty() || isTangent(incidence, sample);
          link = new Link(course, from, to, incidence.sheet(), tangent, beside);
          break;
        }
      }
    }
    (side == null ? links : rims.computeIfAbsent(side, key -> new ArrayList<>())).add(link);
  }

  private boolean holds(Sheet sheet, AlgebraicPoint point) {
    return sheet.holds(patch, point) && trims.keep(point);
  }

  private boolean isTangent(Pullback.Incidence incidence, AlgebraicPoint sample) {
    if (incidence.angle() != Pullback.Angle.UNKNOWN) {
      return incidence.angle() == Pullback.Angle.TANGENT;
    }
    Point[] normals = normals(incidence.sheet(), sample);
    return normals[0].cross(normals[1]).length() <= PARALLEL;
  }

  private List<Sector> sharedSector(AlgebraicPoint sample, Interval range) {
    for (Sheet sheet : pullback.coincident()) {
      if (holds(sheet, sample)) {
        Point[] normals = normals(sheet, sample);
        return List.of(new Sector(range, sheet, normals[0].dot(normals[1]) > 0));
      }
    }
    return List.of();
  }

  private Point[] normals(Sheet sheet, AlgebraicPoint sample) {
    double s = sample.parent().toDouble();
    double t = sample.toDouble();
    Foot foot = Foot.of(sheet.patch().net(), patch.net().point(s, t));
    return new Point[] {
      patch.net().unitNormal(s, t), sheet.patch().net().unitNormal(foot.u(), foot.v())
    };
  }

  /** Decides a site that no shared link reaches. Most are only on the implicit surface. */
  private void test(Site site, Fibre fibre) {
    site.sheet =
        fibre.curvesThrough(site.point).stream()
            .flatMap(curve -> pullback.incidences(curve).stream())
            .map(Pullback.Incidence::sheet)
            .filter(sheet -> holds(sheet, site.point))
            .findFirst()
            .orElse(null);
  }
}
