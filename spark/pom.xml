<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gsadmm</groupId>
    <artifactId>gsadmm-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gsadmm-spark</artifactId>
  <description>Regression, covariance and penalty selection on Apache Spark</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <!-- Javadoc on the class path: the names of Spark's jars are no module names. -->
    <legacyMode>true</legacyMode>
    <argLine>-Xmx2g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 @jvm.options</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gsadmm</groupId>
      <artifactId>gsadmm-parallel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- For spark/compare alone. -->
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-mllib_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- For the two scripts alone. -->
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The class path of the scripts. Its date tells them whether the classes are stale. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>io.gsadmm</excludeGroupIds>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
              <regenerateFile>true</regenerateFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>io/gsadmm/spark/internal/demo/**</exclude>
          </excludes>
          <archive>
            <manifestEntries>
              <!-- Spark's jars split packages, so this module cannot have a descriptor. -->
              <Automatic-Module-Name>io.gsadmm.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
