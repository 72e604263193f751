package dev.locus.harness;

import dev.locus.view.Scene.Picture;
import java.util.List;

/** One operation's comparison, with Locus's picture and OCCT's if a page is wanted. */
record Round(Comparison comparison, List<Picture> pictures) {}
