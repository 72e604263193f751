package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Lazy;
import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.brep.meet.Rail.Stop;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An operand may touch itself along a line where it has no edge, or only one. In a face that passes
 * through there two segments touch, and they need a node in common.
 */
final class SelfContacts {
  private record Contact(Segment a, double s, Segment b, double t) {}

  private final Network network;
  private final Map<Segment, List<Stop>> stops = new LinkedHashMap<>();

  private SelfContacts(Network network) {
    this.network = network;
  }

  /** Cuts the network's segments at such nodes. */
  static void find(Network network, Job job) {
    SelfContacts contacts = new SelfContacts(network);
    job.map(network.sheets, sheet -> contacts(sheet, job))
        .forEach(all -> all.forEach(contacts::add));
    contacts.stops.forEach(contacts::cut);
  }

  private static List<Contact> contacts(Sheet sheet, Job job) {
    List<Segment> inner =
        sheet.imprints.stream().map(Imprint::segment).filter(s -> s.bundle().size() == 1).toList();
    List<Integer> indices = IntStream.range(0, inner.size()).boxed().toList();
    List<Contact> contacts = new ArrayList<>(0);
    for (Pair<Integer, Integer> pair :
        Candidates.pairs(indices, i -> box(inner.get(i)), indices, i -> box(inner.get(i)))) {
      Segment a = inner.get(pair.first());
      Segment b = inner.get(pair.second());
      boolean apart =
          a.from() != b.from() && a.from() != b.to() && a.to() != b.from() && a.to() != b.to();
      if (apart && pair.first() < pair.second()) {
        EdgeMeetings.touches(a.curve(), b.curve(), job.part(2 * Radii.LEAST))
            .all()
            .forEach(touch -> contacts.add(new Contact(a, touch.first(), b, touch.second())));
      }
    }
    return contacts;
  }

  private static double[] box(Segment segment) {
    return Boxes.widened(segment.curve().box(), Radii.LEAST);
  }

  private void add(Contact contact) {
    Point p = contact.a.curve().point(contact.s);
    Node onA = nodeAt(contact.a, p);
    Node onB = nodeAt(contact.b, p);
    Node node =
        onA != null
            ? onA
            : onB != null
                ? onB
                : network.add(new Node(p, Math.max(contact.a.radius(), contact.b.radius())));
    if (onA == null) {
      stop(contact.a, contact.s, node);
    }
    if (onB == null) {
      stop(contact.b, contact.t, node);
    }
  }

  private @Nullable Node nodeAt(Segment segment, Point p) {
    List<Node> nodes = new ArrayList<>(List.of(segment.from(), segment.to()));
    stops.getOrDefault(segment, List.of()).forEach(stop -> nodes.add(stop.node()));
    return nodes.stream()
        .filter(
            node ->
                node.point().distance(p) <= Radii.HARMLESS + EdgeMeetings.LENIENCE * node.radius)
        .findFirst()
        .orElse(null);
  }

  private void stop(Segment segment, double t, Node node) {
    if (t > segment.curve().start() && t < segment.curve().end()) {
      stops.computeIfAbsent(segment, s -> new ArrayList<>()).add(new Stop(t, node));
    }
  }

  private void cut(Segment whole, List<Stop> along) {
    along.add(new Stop(whole.curve().start(), whole.from()));
    along.add(new Stop(whole.curve().end(), whole.to()));
    along.sort(Comparator.comparingDouble(Stop::t));
    Rail rail = whole.rail();
    List<Segment> list = rail == null ? network.sections : rail.segments;
    int at = list.indexOf(whole);
    list.remove(at);
    whole.imprints.forEach(imprint -> imprint.sheet().imprints.remove(imprint));
    for (int i = 1; i < along.size(); i++) {
      Stop from = along.get(i - 1);
      Stop to = along.get(i);
      Segment part =
          new Segment(
              whole.curve().over(from.t(), to.t()), from.node(), to.node(), rail, whole.radius());
      list.add(at++, part);
      for (Imprint imprint : whole.imprints) {
        Lazy<CurveMap> trace = new Lazy<>(() -> imprint.trace().get().over(from.t(), to.t()));
        Segments.add(new Imprint(part, imprint.sheet(), trace));
      }
    }
  }
}
