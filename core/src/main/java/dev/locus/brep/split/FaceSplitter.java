package dev.locus.brep.split;

import dev.locus.brep.FaceRegion;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.meet.Imprint;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.index.Clusters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Splits one face into patches. */
public final class FaceSplitter {
  /** Two places of one node are a seam apart if they differ by this share of the face's width. */
  private static final double SEAM = 0.1;

  /**
   * The patches of a face.
   *
   * @param loose the segments that end within the face, and so part nothing
   * @param flaws why the patches are missing or cannot be trusted, if so
   */
  public record Split(List<Patch> patches, List<Segment> loose, List<Flaw> flaws) {}

  private final Sheet sheet;
  private final Point scale;
  private final List<Half> inner = new ArrayList<>();
  private final List<Segment> loose = new ArrayList<>();
  private final Map<Node, List<Site>> sites = new LinkedHashMap<>();

  private FaceSplitter(Sheet sheet) {
    this.sheet = sheet;
    SurfaceMap surface = sheet.surface();
    Point middle = Vectors.of(surface.range(0).at(0.47), surface.range(1).at(0.47));
    scale =
        Vectors.of(
            surface.slope(middle, Vectors.of(1, 0)).length(),
            surface.slope(middle, Vectors.of(0, 1)).length());
  }

  /** Splits a face. */
  public static Split split(Sheet sheet) {
    return new FaceSplitter(sheet).split();
  }

  private Split split() {
    Set<Segment> bundles = new HashSet<>();
    for (Imprint imprint : sheet.imprints()) {
      Segment segment = imprint.segment();
      if (!segment.bounds(sheet) && bundles.add(segment.leader())) {
        Half forward = new Half(segment, false, imprint.trace().get(), null);
        Half backward = new Half(segment, true, imprint.trace().get(), null);
        forward.twin = backward;
        backward.twin = forward;
        inner.addAll(List.of(forward, backward));
      }
    }
    List<List<Half>> border = Border.of(sheet, inner);
    if ((inner.isEmpty() && !isPinched(border)) || border.isEmpty()) {
      Patch whole = new Patch(sheet);
      for (List<Half> loop : border) {
        for (int i = 0; i < loop.size(); i++) {
          loop.get(i).next = loop.get((i + 1) % loop.size());
        }
        whole.add(loop);
      }
      return new Split(border.isEmpty() ? List.of() : List.of(whole), loose, List.of());
    }
    border.forEach(this::addCorners);
    inner.forEach(this::addToSite);
    prune();
    for (Map.Entry<Node, List<Site>> entry : sites.entrySet()) {
      for (Site site : entry.getValue()) {
        if (!site.link(scale)) {
          return failure("the edges about a vertex have no order", entry.getKey().point());
        }
      }
    }
    return patches(border);
  }

  /** A node that is put on two edges of a face may part it, with no segment through it. */
  private static boolean isPinched(List<List<Half>> border) {
    Set<Node> met = new HashSet<>();
    for (List<Half> loop : border) {
      for (Half half : loop) {
        if (half.from().isShared() && !met.add(half.from())) {
          return true;
        }
      }
    }
    return false;
  }

  private Split failure(String what, Point where) {
    return new Split(List.of(), loose, List.of(new Flaw(what, where, List.of(sheet.face()))));
  }

  private void addCorners(List<Half> loop) {
    for (int i = 0; i < loop.size(); i++) {
      Half before = loop.get((i + loop.size() - 1) % loop.size());
      Half after = loop.get(i);
      List<Site> own = sites.computeIfAbsent(after.from(), node -> new ArrayList<>(1));
      boolean pole = before.segment().isDegenerate() || after.segment().isDegenerate();
      Site site =
          own.stream()
              .filter(s -> !pole && isOnePlace(s.uv, after.entry(), after.from()))
              .findFirst()
              .orElse(null);
      if (site == null) {
        site = new Site(after.entry());
        own.add(site);
      }
      site.arriving.add(before);
      site.leaving.add(after);
    }
  }

  private boolean isOnePlace(Point a, Point b, Node node) {
    SurfaceMap surface = sheet.surface();
    return (Math.abs(a.x() - b.x()) < SEAM * surface.range(0).length()
            && Math.abs(a.y() - b.y()) < SEAM * surface.range(1).length())
        || surface.slope(Vectors.between(a, b, 0.5), b.minus(a)).length() <= 8 * node.radius();
  }

  /** Of the places of a node, a half leaves the one nearest to its trace. */
  private void addToSite(Half half) {
    List<Site> own = sites.computeIfAbsent(half.from(), node -> new ArrayList<>(1));
    Point uv = half.entry();
    Site site = own.stream().min(Comparator.comparingDouble(s -> distance(s.uv, uv))).orElse(null);
    if (site == null) {
      site = new Site(uv);
      own.add(site);
    }
    site.inner.add(half);
    half.site = site;
  }

  private double distance(Point a, Point b) {
    return Math.hypot((a.x() - b.x()) * scale.x(), (a.y() - b.y()) * scale.y());
  }

  /** Takes away the segments that lead nowhere. */
  private void prune() {
    Deque<Site> ends = new ArrayDeque<>();
    sites.values().forEach(ends::addAll);
    while (!ends.isEmpty()) {
      Site site = ends.pop();
      if (site.leaving.isEmpty() && site.inner.size() == 1) {
        Half twin = Objects.requireNonNull(site.inner.remove(0).twin);
        Site other = (Site) twin.site();
        other.inner.remove(twin);
        loose.add(twin.segment());
        ends.push(other);
      }
    }
    Set<Segment> gone = new HashSet<>(loose);
    inner.removeIf(half -> gone.contains(half.segment()));
  }

  /**
   * The loops that hang together with the outer one are all outer loops of patches. Of any other
   * group exactly one is a hole: that of least area. So no thin loop's sign is ever asked.
   */
  private Split patches(List<List<Half>> border) {
    List<Half> all = new ArrayList<>(inner);
    border.forEach(all::addAll);
    List<List<Half>> loops = new ArrayList<>();
    Map<Half, Integer> loopOf = new HashMap<>();
    for (Half start : all) {
      List<Half> loop = new ArrayList<>();
      for (Half half = start; loopOf.putIfAbsent(half, loops.size()) == null; half = half.next()) {
        loop.add(half);
      }
      if (!loop.isEmpty()) {
        loops.add(loop);
      }
    }
    Clusters groups = new Clusters(loops.size());
    Map<Object, Integer> atSite = new HashMap<>();
    all.forEach(
        half ->
            groups.join(
                loopOf.getOrDefault(half, 0),
                atSite.computeIfAbsent(half.site(), s -> loopOf.getOrDefault(half, 0))));
    double[] areas = loops.stream().mapToDouble(FaceRegion::area).toArray();
    List<Half> rim =
        border.stream().max(Comparator.comparingDouble(FaceRegion::area)).orElseThrow();
    int outermost = groups.find(loopOf.getOrDefault(rim.get(0), 0));
    Map<Integer, Integer> holes = new LinkedHashMap<>();
    for (int i = 0; i < loops.size(); i++) {
      if (groups.find(i) != outermost) {
        holes.merge(groups.find(i), i, (a, b) -> areas[a] <= areas[b] ? a : b);
      }
    }
    List<Integer> outer = new ArrayList<>();
    for (int i = 0; i < loops.size(); i++) {
      if (holes.getOrDefault(groups.find(i), -1) != i) {
        outer.add(i);
      }
    }
    outer.sort(Comparator.comparingDouble(i -> areas[i]));
    List<Patch> patches = outer.stream().map(i -> new Patch(sheet)).toList();
    List<FaceRegion> regions =
        holes.isEmpty()
            ? List.of()
            : outer.stream().map(i -> new FaceRegion(List.of(loops.get(i)))).toList();
    BoxTree boxes = BoxTree.of(regions.stream().map(FaceRegion::box).toList());
    for (int k = 0; k < outer.size(); k++) {
      patches.get(k).add(loops.get(outer.get(k)));
    }
    for (int hole : holes.values()) {
      Half half = loops.get(hole).get(0);
      Point uv = half.trace().point(half.parameter(0.4871));
      Integer host =
          boxes.meeting(Boxes.around(uv, 0)).stream()
              .filter(
                  k ->
                      groups.find(outer.get(k)) != groups.find(hole) && regions.get(k).contains(uv))
              .findFirst()
              .orElse(null);
      if (host == null) {
        return failure("a loop lies in no part of its face", half.segment().middle());
      }
      patches.get(host).add(loops.get(hole));
    }
    return new Split(patches, loose, unclosed());
  }

  /**
   * An edge may end within a face that it only touches. A plain crossing of closed shells cannot.
   */
  private List<Flaw> unclosed() {
    return loose.stream()
        .filter(Segment::isPlainSection)
        .map(
            section ->
                new Flaw(
                    "a section does not close",
                    section.middle(),
                    section.imprints().stream().map(i -> i.sheet().face()).toList()))
        .toList();
  }
}
