<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gsadmm</groupId>
    <artifactId>gsadmm-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gsadmm-examples</artifactId>
  <description>Complete programs that use the modelling layer</description>

  <properties>
    <gsadmm.noApi>true</gsadmm.noApi>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gsadmm</groupId>
      <artifactId>gsadmm-parallel</artifactId>
    </dependency>
  </dependencies>
</project>
