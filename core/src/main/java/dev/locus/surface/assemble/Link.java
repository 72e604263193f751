package dev.locus.surface.assemble;

/** A chain between two nodes. */
final class Link {
  Chain chain;
  final Node[] nodes;
  boolean detached;

  private Link(Chain chain, Node from, Node to) {
    this.chain = chain;
    nodes = new Node[] {from, to};
  }

  /** Creates a link and enters it at its nodes. */
  static Link between(Node from, Chain chain, Node to) {
    Link link = new Link(chain, from, to);
    from.ends.add(new Node.End(link, 0));
    to.ends.add(new Node.End(link, 1));
    return link;
  }

  void detach() {
    detached = true;
    for (Node node : nodes) {
      node.ends.removeIf(end -> end.link() == this);
    }
  }
}
