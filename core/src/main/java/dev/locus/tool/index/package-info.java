/** Finding things by place or by number: boxes, a hierarchy of them, and disjoint sets. */
package dev.locus.tool.index;
