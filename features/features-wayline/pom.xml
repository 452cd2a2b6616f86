<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>feature-repo-parent</artifactId>
    <version>14.1.3</version>
    <relativePath/>
  </parent>

  <groupId>org.wayline</groupId>
  <artifactId>features-wayline</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>feature</packaging>
  <name>${project.artifactId}</name>
  <description>The repository of Wayline's Karaf features.</description>

  <properties>
    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.gitcommitid.skip>true</maven.gitcommitid.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-core</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-openflow</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-pcep</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-bgp-ls</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-p4</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-ui</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline-topology</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>odl-wayline</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
  </dependencies>
</project>
