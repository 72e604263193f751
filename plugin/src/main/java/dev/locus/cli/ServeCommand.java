package dev.locus.cli;

import dev.locus.format.BadInput;
import dev.locus.serve.Server;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "serve",
    description = {
      "Answer another program's requests for Booleans, on standard input and output.",
      "It opens no port, and ends with its input. docs/protocol.md has the messages.",
      "The options are the defaults for each request."
    })
final class ServeCommand implements Callable<Integer> {
  @Mixin Limits limits = new Limits();

  @Override
  public Integer call() throws InterruptedException {
    try {
      Server.serveStandardStreams(limits.options());
      return ExitStatus.DONE;
    } catch (IOException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    }
  }
}
