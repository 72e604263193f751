<?xml version="1.0" encoding="UTF-8"?>
<!-- The add-on: one folder, to be unpacked into FreeCAD's Mod. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>freecad</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>Locus</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>python.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>src/main/freecad/freecad</directory>
      <outputDirectory>freecad</outputDirectory>
      <excludes>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/main/freecad/package.xml</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../docs/freecad.md</source>
      <destName>README.md</destName>
    </file>
  </files>
</assembly>
