<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>single-feature-parent</artifactId>
    <version>14.1.3</version>
    <relativePath/>
  </parent>

  <groupId>org.wayline</groupId>
  <artifactId>wayline-feature-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>${project.artifactId}</name>
  <description>Settings shared by every Karaf feature.</description>

  <properties>
    <!-- The system tests boot the features in the real distribution. -->
    <sft.skip>true</sft.skip>
    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.gitcommitid.skip>true</maven.gitcommitid.skip>
  </properties>
</project>
