<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: a project that imports this would also get the versions of Heed's test libraries. -->
  <groupId>dev.heed</groupId>
  <artifactId>heed-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Heed BOM</name>
  <description>One version for all of Heed's artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-persist</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-sqlite</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-sync</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-postgres</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-supabase</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-tables</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.heed</groupId>
        <artifactId>heed-javafx</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <!-- So that "mvn spotless:apply" works from the top. -->
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
