package dev.locus.brep.split;

import dev.locus.brep.Coedge;
import dev.locus.brep.Course;
import dev.locus.brep.CurveMap;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Segment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A segment as one patch runs along it, with the patch on its left in the parameter plane. */
public final class Half implements Course {
  private final Segment segment;
  private final boolean reversed;
  private final CurveMap trace;
  private final @Nullable Coedge source;

  @Nullable Half twin;
  @Nullable Half next;
  @Nullable Patch patch;

  /** The place in the parameter plane that this leaves; a node on a seam has several. */
  @Nullable Object site;

  Half(Segment segment, boolean reversed, CurveMap trace, @Nullable Coedge source) {
    this.segment = segment;
    this.reversed = reversed;
    this.trace = trace;
    this.source = source;
  }

  /** Returns the segment, whose parameter the trace has. */
  public Segment segment() {
    return segment;
  }

  @Override
  public CurveMap trace() {
    return trace;
  }

  @Override
  public boolean reversed() {
    return reversed;
  }

  /** Returns the coedge of the face that this is part of, or null if it lies within the face. */
  public @Nullable Coedge source() {
    return source;
  }

  /** Returns the half on the other side, or null if this bounds the face. */
  public @Nullable Half twin() {
    return twin;
  }

  /** Returns the half that follows in the patch's loop. */
  public Half next() {
    return Objects.requireNonNull(next);
  }

  /** Returns the patch on the left. */
  public Patch patch() {
    return Objects.requireNonNull(patch);
  }

  /** Returns an object that is the same for the halves that leave one place. */
  public Object site() {
    return site != null ? site : this;
  }

  /** Returns the node that this leaves. */
  public Node from() {
    return reversed ? segment.to() : segment.from();
  }

  /** Returns the node that it reaches. */
  public Node to() {
    return reversed ? segment.from() : segment.to();
  }

  /** Returns whether this runs against the leader of its bundle. */
  public boolean opposesLeader() {
    return reversed != segment.isOpposed();
  }
}
