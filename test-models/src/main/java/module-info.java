import org.jspecify.annotations.NullMarked;

/** Cases with known answers, for Locus's own tests and its comparison harness. */
@NullMarked
@SuppressWarnings("module") // The plugin is built after this module.
module dev.locus.models {
  requires com.fasterxml.jackson.databind;
  requires transitive dev.locus;

  exports dev.locus.models to
      dev.locus.plugin;
  exports dev.locus.models.check to
      dev.locus.plugin;
  exports dev.locus.models.generate to
      dev.locus.plugin;
  exports dev.locus.models.solids to
      dev.locus.plugin;
  exports dev.locus.models.oracle to
      dev.locus.plugin;
}
