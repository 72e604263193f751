<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of Locus that the Python package runs. It has no native code. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>serve</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>dev/locus/serve/*</include>
        <include>simplelogger.properties</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.locus:locus-core</include>
        <include>dev.locus:locus-bridge</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>dev/**</include>
        </includes>
        <excludes>
          <exclude>dev/locus/occt/jni/**</exclude>
          <exclude>dev/locus/occt/hook/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
