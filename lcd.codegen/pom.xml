<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lcd</groupId>
    <artifactId>lcd.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lcd.codegen</artifactId>
  <description>Generators of Java, SystemVerilog and diagrams</description>

  <dependencies>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.runtime</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
