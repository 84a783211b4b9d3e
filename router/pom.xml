<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fanflow</groupId>
    <artifactId>fanflow</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fanflow-router</artifactId>
  <description>The escape router: its Java API and its command line.</description>

  <properties>
    <module.name>org.fanflow.router</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fanflow</groupId>
      <artifactId>fanflow-flow</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fanflow</groupId>
      <artifactId>fanflow-predictor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fanflow</groupId>
      <artifactId>fanflow-designs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fanflow</groupId>
      <artifactId>fanflow-output</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>jars-for-the-launcher</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
