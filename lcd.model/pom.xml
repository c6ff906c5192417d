<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lcd</groupId>
    <artifactId>lcd.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lcd.model</artifactId>
  <description>The metamodel and its lowering to circuits, graphs and tables</description>

  <dependencies>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.runtime</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
