<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wayline</groupId>
    <artifactId>wayline-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../parent</relativePath>
  </parent>

  <artifactId>wayline-p4-pipeline</artifactId>
  <packaging>bundle</packaging>
  <description>The SRv6 program for BMv2, compiled, and its tables as Java values.</description>

  <dependencies>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>wayline-api</artifactId>
    </dependency>
  </dependencies>
</project>
