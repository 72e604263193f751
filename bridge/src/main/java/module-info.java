import org.jspecify.annotations.NullMarked;

/** Locus inside Open CASCADE. Start at {@link dev.locus.occt.Shape}. */
@NullMarked
module dev.locus.occt {
  requires transitive dev.locus;

  exports dev.locus.occt;
}
