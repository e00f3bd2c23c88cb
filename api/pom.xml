<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.strand</groupId>
    <artifactId>strand</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>api</artifactId>
  <description>The service interfaces and their value types.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>jar</id>
            <configuration>
              <!-- The package's version moves only when the API does. -->
              <bnd><![CDATA[
                Bundle-SymbolicName: dev.strand.api
                Export-Package: dev.strand.api;version=1.1.0
                Import-Package: !*
                Bundle-Activator:
                -fixupmessages: "no activator class was defined"
                -reproducible: true
              ]]></bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
