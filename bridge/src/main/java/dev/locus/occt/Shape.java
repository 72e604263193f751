package dev.locus.occt;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.occt.jni.Native;
import dev.locus.occt.jni.NativeLibrary;
import dev.locus.occt.wire.GeometryDecoder;
import dev.locus.occt.wire.GeometryEncoder;
import dev.locus.occt.wire.WireReader;
import dev.locus.occt.wire.WireWriter;
import dev.locus.result.Intersection;
import dev.locus.solid.Body;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable OCCT shape, which holds native memory until it is closed. Using it after that throws
 * {@link IllegalStateException}. Each shape that a method returns is to be closed on its own.
 *
 * <pre>{@code
 * try (Shape a = Shape.read(fileA);
 *     Shape b = Shape.read(fileB);
 *     Shape edges = Shape.of(Locus.intersect(a.toGeometry(), b.toGeometry()), a, b)) {
 *   edges.write(Path.of("section.brep"));
 * }
 * }</pre>
 */
public final class Shape implements AutoCloseable {
  /** The kinds of a shape's members. */
  public enum Kind {
    SOLID,
    FACE,
    EDGE,
    VERTEX
  }

  private static final double VOLUME_ERROR = 1e-8;

  /** The most that neighbouring triangles of a mesh turn, in radians. */
  private static final double MESH_ANGLE = 0.5;

  private static final Point ZERO = new Point(0, 0, 0);

  private final long id;
  private volatile boolean closed;

  /** Null until it is asked for. */
  @SuppressWarnings("NullableOptional")
  private volatile @Nullable Optional<Body> body;

  Shape(long id) {
    this.id = id;
  }

  /**
   * Reads a file in the format that its extension names.
   *
   * @throws ShapeFormatException if it is empty, cut short, damaged or in another format
   */
  public static Shape read(Path file) throws IOException {
    return ShapeFiles.read(file);
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Shape read(InputStream in, ShapeFormat format) throws IOException {
    return ShapeFiles.read(in, format);
  }

  /** Returns a body as OCCT's shape. */
  public static Shape of(Body body) {
    NativeLibrary.require();
    Shape shape = new Shape(Native.read(ShapeFormat.BREP, false, Brep.bytesOf(body)));
    shape.body = Optional.of(body);
    return shape;
  }

  /** Returns a face for each surface or face, and an edge for each curve, in their order. */
  public static Shape of(Geometry geometry) {
    NativeLibrary.require();
    return new Shape(Native.build(GeometryEncoder.parts(geometry)));
  }

  /**
   * Returns an intersection as edges and isolated vertices. Each edge has a parameter curve on each
   * of its faces.
   *
   * @param a the shape that the first input was made of, or that was made of it
   * @param b the same for the second input
   */
  public static Shape of(Intersection intersection, Shape a, Shape b) {
    return new Shape(Native.buildGraph(GeometryEncoder.graph(intersection), a.id(), b.id()));
  }

  /** Writes a file, whole or not at all, in the format that its extension names. */
  public void write(Path file) throws IOException {
    ShapeFiles.write(this, file);
  }

  /** Writes to a stream, and leaves it open. */
  public void write(OutputStream out, ShapeFormat format) throws IOException {
    out.write(Native.write(format, id()));
  }

  /**
   * Returns the trimmed faces, and the curves of edges that belong to no face, in OCCT's order and
   * parameters. A face that winds more than once round its surface gives a part for each turn. Only
   * offsets are approximated; the error is added to the face's tolerance.
   */
  public Compound toGeometry() {
    try {
      return GeometryDecoder.parts(new WireReader(Native.parts(id())));
    } catch (IllegalArgumentException e) {
      throw new OcctException("the shape's geometry is faulty: " + e.getMessage());
    }
  }

  /** Returns the shape as Locus's own body, unless it has unbounded parts or only a mesh. */
  public Optional<Body> body() {
    long open = id();
    Optional<Body> known = body;
    if (known == null) {
      try {
        known = Optional.of(Brep.read(Native.write(ShapeFormat.BREP, open)));
      } catch (ShapeFormatException e) {
        known = Optional.empty();
      }
      body = known;
    }
    return known;
  }

  /** Returns the number of distinct members of a kind. */
  public int count(Kind kind) {
    return Native.count(id(), kind);
  }

  /** Returns the distinct members of a kind, in OCCT's order. */
  public List<Shape> members(Kind kind) {
    return Arrays.stream(Native.members(id(), kind)).mapToObj(n -> new Shape((long) n)).toList();
  }

  /** Returns whether BRepCheck finds no fault. */
  public boolean isValid() {
    return Native.isValid(id());
  }

  /** Returns the sum of the volumes of the solids. */
  public double volume() {
    return body().map(Body::volume).orElseGet(() -> Native.volume(id(), VOLUME_ERROR));
  }

  /** Returns the sum of the lengths of the edges. */
  public double length() {
    return body().map(Body::length).orElseGet(() -> Native.length(id()));
  }

  /** Returns the largest tolerance of any face, edge or vertex. */
  public double tolerance() {
    return Native.tolerance(id());
  }

  /** Returns a tight box, unless the shape is empty. */
  public Optional<Bounds> bounds() {
    WireReader in = new WireReader(Native.bounds(id()));
    return in.hasMore() ? Optional.of(new Bounds(in.point(), in.point())) : Optional.empty();
  }

  /** Returns triangles that stray from the faces by about the deflection at most. */
  public Mesh mesh(double deflection) {
    if (!(deflection > 0)) {
      throw new IllegalArgumentException("the deflection must be positive, not " + deflection);
    }
    return new Mesh(new WireReader(Native.mesh(id(), deflection, MESH_ANGLE)));
  }

  /** Returns a copy that is turned by an angle in radians about an axis through a centre. */
  public Shape rotated(Point centre, Point axis, double angle) {
    return moved(centre, axis, angle, ZERO);
  }

  /** Returns a copy that is moved by a vector. */
  public Shape translated(Point shift) {
    return moved(ZERO, new Point(0, 0, 1), 0, shift);
  }

  private Shape moved(Point centre, Point axis, double angle, Point shift) {
    double[] motion =
        new WireWriter().point(centre).point(axis).reals(angle).point(shift).toArray();
    if (!Arrays.stream(motion).allMatch(Double::isFinite) || axis.length() == 0) {
      throw new IllegalArgumentException(
          "a motion needs finite numbers and an axis that is not zero");
    }
    return new Shape(Native.moved(id(), motion));
  }

  /** Returns a copy in which every curve and surface is a NURBS. */
  public Shape toNurbs() {
    return new Shape(Native.toNurbs(id()));
  }

  /** Frees the native memory, once the calls in progress have ended. Closing again does nothing. */
  @Override
  public void close() {
    closed = true;
    body = null;
    Native.release(id);
  }

  long id() {
    if (closed) {
      throw new IllegalStateException("the shape is closed");
    }
    return id;
  }
}
