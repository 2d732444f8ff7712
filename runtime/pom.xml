<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.heed</groupId>
    <artifactId>heed-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>heed-runtime</artifactId>
  <name>Heed runtime</name>
  <description>Observables, computeds, effects and the annotations. Needs only java.base.</description>

  <properties>
    <!--
      The exports lint wants "requires transitive org.jspecify", which would make every user's module
      need JSpecify to compile. ApiSurfaceTest does its other job: no internal type in the API.
    -->
    <lint>all,-exports</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
