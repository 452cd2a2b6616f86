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

  <artifactId>wayline-ui</artifactId>
  <packaging>bundle</packaging>
  <description>The web page, and the servlet that serves it.</description>

  <properties>
    <!-- tools/jslint/package.json names the same version, for its types. -->
    <cytoscape.version>3.33.1</cytoscape.version>
    <cytoscape.files>META-INF/resources/webjars/cytoscape/${cytoscape.version}</cytoscape.files>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opendaylight.aaa.web</groupId>
      <artifactId>web-api</artifactId>
      <version>0.21.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.yangtools</groupId>
      <artifactId>concepts</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>4.0.4</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-cytoscape</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>cytoscape</artifactId>
                  <version>${cytoscape.version}</version>
                  <includes>${cytoscape.files}/dist/cytoscape.esm.min.mjs,${cytoscape.files}/LICENSE</includes>
                  <outputDirectory>${project.build.directory}/webjars</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.wayline.ui</Private-Package>
            <Import-Package>javax.servlet*;version="[3.1,5)",*</Import-Package>
            <Include-Resource>
              {maven-resources},
              web/lib/cytoscape.esm.min.mjs=target/webjars/${cytoscape.files}/dist/cytoscape.esm.min.mjs,
              web/lib/cytoscape-license.txt=target/webjars/${cytoscape.files}/LICENSE
            </Include-Resource>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
