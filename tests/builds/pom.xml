<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.heed</groupId>
    <artifactId>heed-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>heed-build-tests</artifactId>
  <packaging>pom</packaging>
  <name>Heed tests: users' builds</name>
  <description>Installs Heed in a repository of its own, and builds separate projects against that.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.heed</groupId>
      <artifactId>heed-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.heed</groupId>
      <artifactId>heed-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.heed</groupId>
      <artifactId>heed-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.heed</groupId>
      <artifactId>heed-sqlite</artifactId>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mavenOpts>-XX:TieredStopAtLevel=1</mavenOpts>
          <mergeUserSettings>true</mergeUserSettings>
          <preBuildHookScript>prepare</preBuildHookScript>
          <postBuildHookScript>check</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <scriptVariables>
            <checkout>${project.basedir}/../..</checkout>
            <heedVersion>${project.version}</heedVersion>
          </scriptVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
