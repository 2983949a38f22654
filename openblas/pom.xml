<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gsadmm</groupId>
    <artifactId>gsadmm-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gsadmm-openblas</artifactId>
  <description>The optional OpenBLAS back end</description>

  <dependencies>
    <dependency>
      <groupId>io.gsadmm</groupId>
      <artifactId>gsadmm-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gsadmm</groupId>
      <artifactId>gsadmm-parallel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>openblas</artifactId>
      <version>0.3.31-1.5.13</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>openblas</artifactId>
      <version>0.3.31-1.5.13</version>
      <classifier>${native.platform}</classifier>
    </dependency>
    <dependency>
      <!-- For a system's own OpenBLAS. -->
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
      <version>5.19.1</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>1.5.13</version>
      <classifier>${native.platform}</classifier>
    </dependency>
  </dependencies>

  <properties>
    <gsadmm.noApi>true</gsadmm.noApi>
    <!-- On a host that no profile below matches, these files fail to load and Commons Math takes over. -->
    <native.platform>linux-x86_64</native.platform>
    <native.module>linux.x86_64</native.module>
    <!-- With a heap that is resident from the start, any growth of the test process is native. -->
    <argLine>-Xms512m -Xmx512m -XX:+AlwaysPreTouch</argLine>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>templating-maven-plugin</artifactId>
        <version>3.0.0</version>
        <executions>
          <execution>
            <goals>
              <goal>filter-sources</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>linux-arm64</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <native.platform>linux-arm64</native.platform>
        <native.module>linux.arm64</native.module>
      </properties>
    </profile>
    <profile>
      <id>macos-x86_64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <native.platform>macosx-x86_64</native.platform>
        <native.module>macosx.x86_64</native.module>
      </properties>
    </profile>
    <profile>
      <id>macos-arm64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <native.platform>macosx-arm64</native.platform>
        <native.module>macosx.arm64</native.module>
      </properties>
    </profile>
    <profile>
      <id>windows-x86_64</id>
      <activation>
        <os>
          <family>windows</family>
          <arch>amd64</arch>
        </os>
      </activation>
      <properties>
        <native.platform>windows-x86_64</native.platform>
        <native.module>windows.x86_64</native.module>
      </properties>
    </profile>
  </profiles>
</project>
