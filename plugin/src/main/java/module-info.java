import org.jspecify.annotations.NullMarked;

/** The {@code locus} command. It exports nothing: its interface is the command line. */
@NullMarked
module dev.locus.plugin {
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires java.management;
  requires dev.locus;
  requires dev.locus.models;
  requires dev.locus.occt;
  requires info.picocli;
  requires org.slf4j;

  opens dev.locus.cli to
      info.picocli;
  opens dev.locus.harness to
      com.fasterxml.jackson.databind;
  opens dev.locus.view to
      com.fasterxml.jackson.databind;
}
