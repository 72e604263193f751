<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Locus</name>
  <description>Checked Booleans that cope with tangent and coincident faces. Needs Java 17 or later.</description>
  <version>${project.version}</version>
  <date>${locus.date}</date>
  <maintainer email="no-one@freecad.org">No current maintainer</maintainer>
  <license>UNLICENSED</license>
  <icon>freecad/locus/icons/Locus.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <name>Locus</name>
      <classname>LocusWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>freecad/locus/icons/Locus.svg</icon>
    </workbench>
  </content>
</package>
