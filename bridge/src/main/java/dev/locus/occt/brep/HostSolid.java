package dev.locus.occt.brep;

import dev.locus.brep.Model;
import java.util.List;

/**
 * A solid that a host holds too, with the numbers by which both know its parts.
 *
 * @param uses what a walk from the solid down meets, parents first and with every repeat. A face is
 *     there as its identity. What the model has no object for, such as a wire, only fills its
 *     place.
 */
public record HostSolid(Model model, List<Object> uses) {
  /**
   * Reads BREP text.
   *
   * @throws BrepFault if it cannot be read
   */
  public static HostSolid read(byte[] bytes) {
    return Instances.ofHost(BrepReader.top(bytes));
  }
}
