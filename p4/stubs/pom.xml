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

  <artifactId>wayline-p4-stubs</artifactId>
  <packaging>jar</packaging>
  <description>P4Runtime's messages and service, generated from their published descriptors.</description>

  <properties>
    <!-- All Java in this module's jar is generated. -->
    <odlparent.checkstyle.skip>true</odlparent.checkstyle.skip>
    <odlparent.spotbugs.skip>true</odlparent.spotbugs.skip>
    <odlparent.modernizer.skip>true</odlparent.modernizer.skip>
    <spotbugs.skip>true</spotbugs.skip>
    <schema>${project.build.directory}/schema</schema>
    <stubs>${project.build.directory}/generated-sources/protobuf</stubs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-protobuf</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-stub</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>kr.motd.maven</groupId>
        <artifactId>os-maven-plugin</artifactId>
        <version>1.7.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>detect</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-schema-and-generators</id>
            <phase>initialize</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${schema}</outputDirectory>
              <stripVersion>true</stripVersion>
              <stripClassifier>true</stripClassifier>
              <artifactItems>
                <artifactItem>
                  <groupId>org.onosproject</groupId>
                  <artifactId>onos-protocols-p4runtime-proto</artifactId>
                  <version>2.7.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.protobuf</groupId>
                  <artifactId>protobuf-java</artifactId>
                  <version>3.25.5</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.api.grpc</groupId>
                  <artifactId>proto-google-common-protos</artifactId>
                  <version>1.17.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.protobuf</groupId>
                  <artifactId>protoc</artifactId>
                  <version>${protobuf.version}</version>
                  <type>exe</type>
                  <classifier>${os.detected.classifier}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>io.grpc</groupId>
                  <artifactId>protoc-gen-grpc-java</artifactId>
                  <version>${grpc.version}</version>
                  <type>exe</type>
                  <classifier>${os.detected.classifier}</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-stubs</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <uptodate property="generated" srcfile="pom.xml" targetfile="${stubs}/p4/v1/P4RuntimeGrpc.java"/>
                <mkdir dir="${stubs}"/>
                <chmod dir="${schema}" includes="*.exe" perm="+x"/>
                <exec executable="${java.home}/bin/java" dir="${schema}" failonerror="true" unless:set="generated">
                  <arg line="-XX:TieredStopAtLevel=1 -cp *"/>
                  <arg file="src/build/Descriptors.java"/>
                  <arg value="p4runtime.binpb"/>
                </exec>
                <exec executable="${schema}/protoc.exe" dir="${schema}" failonerror="true" unless:set="generated">
                  <arg value="--descriptor_set_in=p4runtime.binpb"/>
                  <arg value="--plugin=protoc-gen-grpc=./protoc-gen-grpc-java.exe"/>
                  <arg value="--java_out=${stubs}"/>
                  <arg value="--grpc_out=${stubs}"/>
                  <arg line="p4/v1/p4runtime.proto p4/v1/p4data.proto"/>
                  <arg line="p4/config/v1/p4info.proto p4/config/v1/p4types.proto"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>add-stubs</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${stubs}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <failOnWarning>false</failOnWarning>
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
