import org.jspecify.annotations.NullMarked;

/** The {@code locus} command. It exports nothing: its interface is the command line. */
@NullMarked
module dev.locus.plugin {
  requires com.fasterxml.jackson.core;
  requires dev.locus;
  requires info.picocli;

  opens dev.locus.cli to
      info.picocli;
}
