<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.wayline</groupId>
  <artifactId>wayline</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Traffic engineering for OpenDaylight.</description>

  <modules>
    <module>parent</module>
    <module>api</module>
    <module>yang</module>
    <module>impl/engine</module>
    <module>impl/formats</module>
    <module>impl/controller</module>
    <module>impl/restconf</module>
    <module>impl/access</module>
    <module>impl/openflow</module>
    <module>impl/pcep</module>
    <module>impl/bgpls</module>
    <module>impl/metrics</module>
    <module>impl/topology</module>
    <module>impl/console</module>
    <module>impl/ui</module>
    <module>p4/pipeline</module>
    <module>p4/stubs</module>
    <module>p4/runtime</module>
    <module>p4/simulator</module>
    <module>p4/status</module>
    <module>p4/agent</module>
    <module>p4/adapter</module>
    <module>features/parent</module>
    <module>features/odl-wayline-core</module>
    <module>features/odl-wayline-openflow</module>
    <module>features/odl-wayline-pcep</module>
    <module>features/odl-wayline-bgp-ls</module>
    <module>features/odl-wayline-p4</module>
    <module>features/odl-wayline-metrics</module>
    <module>features/odl-wayline-topology</module>
    <module>features/odl-wayline-ui</module>
    <module>features/odl-wayline</module>
    <module>features/features-wayline</module>
    <module>karaf</module>
    <module>tools/launcher</module>
    <module>tools/cli</module>
    <module>tools/lab</module>
    <module>tools/bench</module>
    <module>tests</module>
  </modules>
</project>
