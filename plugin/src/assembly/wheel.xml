<?xml version="1.0" encoding="UTF-8"?>
<!-- The wheel without its record, which dev.locus.pack.Wheel adds. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>wheel</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>python.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>src/pip/dist-info</directory>
      <outputDirectory>locus_cad-${project.version}.dist-info</outputDirectory>
      <filtered>true</filtered>
    </fileSet>
  </fileSets>
</assembly>
