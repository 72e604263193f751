package dev.locus.surface.assemble;

/** A chain between two nodes. */
final class Link {
  Chain chain;
  final Node[] nodes;

  /** The number of the overlap that lies to its left, or −1. */
  final int overlap;

  private Link(Chain chain, Node from, Node to, int overlap) {
    this.chain = chain;
    this.overlap = overlap;
    nodes = new Node[] {from, to};
  }

  /** Creates a link and enters it at its nodes. */
  static void between(Node from, Chain chain, Node to, int overlap) {
    Link link = new Link(chain, from, to, overlap);
    from.ends.add(new Node.End(link, 0));
    to.ends.add(new Node.End(link, 1));
  }

  void detach() {
    for (Node node : nodes) {
      node.ends.removeIf(end -> end.link() == this);
    }
  }
}
