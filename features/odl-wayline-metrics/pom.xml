<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wayline</groupId>
    <artifactId>wayline-feature-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>odl-wayline-metrics</artifactId>
  <packaging>feature</packaging>
  <description>Metrics for Prometheus, behind OpenDaylight's login.</description>

  <dependencies>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-core</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.aaa</groupId>
      <artifactId>odl-aaa-shiro</artifactId>
      <version>0.21.2</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>wayline-metrics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
