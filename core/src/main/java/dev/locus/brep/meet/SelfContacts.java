package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Lazy;
import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.brep.meet.Rail.Stop;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An operand may touch itself along a line that is no edge of it. A face that passes through there
 * has two sections that touch, and they need a node in common.
 */
final class SelfContacts {
  private record Contact(Segment a, double s, Segment b, double t) {}

  private SelfContacts() {}

  /** Cuts the network's sections at such nodes. */
  static void find(Network network, Job job) {
    Map<Segment, List<Stop>> stops = new HashMap<>();
    for (List<Contact> contacts : job.map(network.sheets, sheet -> contacts(sheet, job))) {
      for (Contact c : contacts) {
        Node node =
            network.add(new Node(c.a.curve().point(c.s), Math.max(c.a.radius(), c.b.radius())));
        c.a.imprints.forEach(imprint -> node.within.add(imprint.sheet()));
        stops.computeIfAbsent(c.a, s -> new ArrayList<>()).add(new Stop(c.s, node));
        stops.computeIfAbsent(c.b, s -> new ArrayList<>()).add(new Stop(c.t, node));
      }
    }
    for (Segment whole : network.sections.stream().filter(stops::containsKey).toList()) {
      network.sections.remove(whole);
      whole.imprints.forEach(imprint -> imprint.sheet().imprints.remove(imprint));
      cut(whole, stops.getOrDefault(whole, new ArrayList<>()), network);
    }
  }

  private static List<Contact> contacts(Sheet sheet, Job job) {
    List<Segment> sections =
        sheet.imprints.stream().map(Imprint::segment).filter(s -> s.rail() == null).toList();
    List<Contact> contacts = new ArrayList<>(0);
    for (Pair<Segment, Segment> pair :
        Candidates.pairs(sections, SelfContacts::box, sections, SelfContacts::box)) {
      Segment a = pair.first();
      Segment b = pair.second();
      boolean apart =
          a.from() != b.from() && a.from() != b.to() && a.to() != b.from() && a.to() != b.to();
      if (apart && a.from().number < b.from().number) {
        for (EdgeMeetings.Touch touch :
            EdgeMeetings.touches(a.curve(), b.curve(), job.part(2 * Radii.LEAST)).all()) {
          if (isInner(a, touch.first()) && isInner(b, touch.second())) {
            contacts.add(new Contact(a, touch.first(), b, touch.second()));
          }
        }
      }
    }
    return contacts;
  }

  private static double[] box(Segment segment) {
    return Boxes.widened(segment.curve().box(), Radii.LEAST);
  }

  private static boolean isInner(Segment segment, double t) {
    return List.of(segment.from(), segment.to()).stream()
        .allMatch(
            node ->
                node.point().distance(segment.curve().point(t)) > Radii.HARMLESS + 8 * node.radius);
  }

  private static void cut(Segment whole, List<Stop> stops, Network network) {
    stops.add(new Stop(whole.curve().start(), whole.from()));
    stops.add(new Stop(whole.curve().end(), whole.to()));
    stops.sort(Comparator.comparingDouble(Stop::t));
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      if (from.t() < to.t()) {
        Segment part =
            new Segment(
                whole.curve().over(from.t(), to.t()), from.node(), to.node(), null, whole.radius());
        network.sections.add(part);
        for (Imprint imprint : whole.imprints) {
          Lazy<CurveMap> trace = new Lazy<>(() -> imprint.trace().get().over(from.t(), to.t()));
          Segments.add(new Imprint(part, imprint.sheet(), trace));
        }
      } else {
        Node.merge(from.node(), to.node());
      }
    }
  }
}
