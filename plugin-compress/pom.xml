<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.strand</groupId>
    <artifactId>strand</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>plugin-compress</artifactId>
  <description>Bit streams and codecs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.strand</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.strand</groupId>
      <artifactId>activator</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.strand</groupId>
      <artifactId>conformance</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
