<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>karaf4-parent</artifactId>
    <version>14.1.3</version>
    <relativePath/>
  </parent>

  <groupId>org.wayline</groupId>
  <artifactId>wayline-karaf</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>${project.artifactId}</name>
  <description>The runnable distribution, in target/assembly.</description>

  <properties>
    <karaf.archiveZip>false</karaf.archiveZip>
    <karaf.archiveTarGz>false</karaf.archiveTarGz>
    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.gitcommitid.skip>true</maven.gitcommitid.skip>
    <odlparent.dependency.skip>true</odlparent.dependency.skip>
    <duplicate-finder.skip>true</duplicate-finder.skip>
    <assembly>${project.build.directory}/assembly</assembly>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wayline</groupId>
      <artifactId>features-wayline</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <!-- Karaf's "standard" without ssh and management (JMX), which listen, and without "instance". -->
          <bootFeatures combine.self="override">
            <feature>pax-url-wrap</feature>
            <feature>bundle</feature>
            <feature>config</feature>
            <feature>deployer</feature>
            <feature>diagnostic</feature>
            <feature>feature</feature>
            <feature>jaas</feature>
            <feature>kar</feature>
            <feature>log</feature>
            <feature>package</feature>
            <feature>scr</feature>
            <feature>service</feature>
            <feature>shell</feature>
            <feature>system</feature>
            <feature>odl-wayline</feature>
          </bootFeatures>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>prepare-assembly</id>
            <phase>compile</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Each build empties the assembly, and these markers would keep OpenDaylight's files out of it. -->
                <delete dir="${project.build.directory}/dependency-maven-plugin-markers"/>

                <!-- Karaf names its boot feature at random, which an edited features.cfg would not survive. -->
                <move tofile="${assembly}/etc/wayline-boot.xml">
                  <fileset dir="${assembly}/etc" includes="*-*-*-*-*.xml"/>
                </move>
                <replaceregexp match="[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}" replace="wayline-boot" flags="g">
                  <fileset dir="${assembly}/etc" includes="wayline-boot.xml,org.apache.karaf.features.cfg"/>
                </replaceregexp>

                <!-- populate-local-repo fails on a space in this URL, so it is escaped until that step is over. -->
                <makeurl file="${assembly}/etc/wayline-boot.xml" property="boot.url"/>
                <replaceregexp file="${assembly}/etc/org.apache.karaf.features.cfg" match="file:.*wayline-boot.xml"
                               replace="${boot.url}"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>adjust-stock-files</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <concat destfile="${assembly}/etc/custom.properties" append="true">
                  <file file="${project.basedir}/src/main/appended/custom.properties"/>
                </concat>
                <concat destfile="${assembly}/etc/org.ops4j.pax.url.mvn.cfg" append="true">
                  <file file="${project.basedir}/src/main/appended/org.ops4j.pax.url.mvn.cfg"/>
                </concat>
                <concat destfile="${assembly}/etc/org.ops4j.pax.logging.cfg" append="true">
                  <file file="${project.basedir}/src/main/appended/org.ops4j.pax.logging.cfg"/>
                </concat>
                <replace file="${assembly}/etc/org.ops4j.pax.logging.cfg" token="64MB" value="16MB"
                         failOnNoReplacements="true"/>

                <replaceregexp file="${assembly}/etc/org.apache.karaf.features.cfg" match="file:.*wayline-boot.xml"
                               replace="file:${karaf.etc}/wayline-boot.xml"/>

                <!-- Shiro refuses a URL with a backslash or an accent, which would put a link of Zürich out of reach. -->
                <property name="aaa.config" value="${assembly}/etc/opendaylight/datastore/initial/config/aaa-app-config.xml"/>
                <copy tofile="${aaa.config}" overwrite="true">
                  <fileset dir="${assembly}/system/org/opendaylight/aaa/aaa-shiro" includes="*/*-aaa-app-config.xml"/>
                </copy>
                <replace file="${aaa.config}" encoding="UTF-8" failOnNoReplacements="true">
                  <replacetoken><![CDATA[<pair-key>invalidRequest.blockSemicolon</pair-key>]]></replacetoken>
                  <replacevalue><![CDATA[<pair-key>invalidRequest.blockNonAscii</pair-key>
        <pair-value>false</pair-value>
    </main>
    <main>
        <pair-key>invalidRequest.blockBackslash</pair-key>
        <pair-value>false</pair-value>
    </main>
    <main>
        <pair-key>invalidRequest.blockSemicolon</pair-key>]]></replacevalue>
                </replace>

                <delete>
                  <fileset dir="${assembly}" includes="README.md,CONTRIBUTING.md,bin/*.bat"/>
                </delete>
                <copy file="${project.basedir}/../LICENSE" todir="${assembly}" overwrite="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
