import org.jspecify.annotations.NullMarked;

/**
 * Locus inside Open CASCADE. Start at {@link dev.locus.occt.Brep} or {@link dev.locus.occt.Shape}.
 */
@NullMarked
@SuppressWarnings("module") // The plugin is built after this module.
module dev.locus.occt {
  requires transitive dev.locus;

  exports dev.locus.occt;
  exports dev.locus.occt.file to
      dev.locus.plugin;
}
