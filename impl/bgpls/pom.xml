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

  <artifactId>wayline-bgpls</artifactId>
  <packaging>bundle</packaging>
  <description>Networks learnt over BGP-LS, through ODL's BGP plugin.</description>

  <properties>
    <bgpcep.version>0.23.1</bgpcep.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>wayline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>wayline-yang</artifactId>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.mdsal</groupId>
      <artifactId>mdsal-binding-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-codec-base</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-transport-classes-epoll</artifactId>
    </dependency>
    <!-- These go inside the bundle, and so not into the feature. -->
    <dependency>
      <groupId>org.opendaylight.bgpcep</groupId>
      <artifactId>bgp-rib-impl</artifactId>
      <version>${bgpcep.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.bgpcep</groupId>
      <artifactId>bgp-parser-impl</artifactId>
      <version>${bgpcep.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.bgpcep</groupId>
      <artifactId>bgp-linkstate</artifactId>
      <version>${bgpcep.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The compiler reads the annotations on the plugin's classes. -->
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>wayline-lab</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The plugin's jars are private to this bundle. Its components do not start and its YANG models are not
             loaded, so it costs nothing at boot, and an operator's own copy of it, of any version, is left alone. -->
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Embed-Dependency>
              *;groupId=org.opendaylight.bgpcep;artifactId=bgp-rib-*|bgp-parser-*|bgp-linkstate|bgp-concepts|bgp-bmp-api|rsvp-api|concepts|util,
              *;artifactId=rfc8294-ietf-routing-types|yang-ext|codegen-extensions|ietf-type-util,
              *;artifactId=yang-common-netty|mdsal-rfc8294-netty
            </Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.wayline.bgpls.*</Private-Package>
            <Import-Package>
              !org.opendaylight.protocol.*,
              !org.opendaylight.yang.*.urn.opendaylight.*,
              !org.opendaylight.yang.*.http.openconfig.*,
              !org.opendaylight.*.netty,
              org.wayline.*,
              org.opendaylight.yang.gen.v1.urn.wayline.*,
              io.netty.*,
              *;resolution:=optional
            </Import-Package>
            <_bundleannotations>!*</_bundleannotations>
            <_dsannotations>!*</_dsannotations>
            <_metatypeannotations>!*</_metatypeannotations>
            <!-- Two of the jars have their packages exported by an annotation, whatever is said above. -->
            <_removeheaders>Embed-*,Export-Package,Include-Resource,Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
