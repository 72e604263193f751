<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.locus</groupId>
    <artifactId>locus-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>locus-bridge</artifactId>
  <name>Locus bridge</name>
  <description>Shapes, CAD files and Booleans through Open CASCADE, with Locus as its intersector.</description>

  <properties>
    <locus.native.skip>false</locus.native.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-test-models</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.build.directory}/native</directory>
        <targetPath>dev/locus/occt/jni</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>native</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${locus.native.skip}</skip>
              <executable>bash</executable>
              <arguments>
                <argument>${project.basedir}/src/main/cpp/build</argument>
                <argument>${project.build.directory}</argument>
                <argument>${java.home}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
