<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>lsp4ij</directory>
      <outputDirectory>lsp4ij</outputDirectory>
    </fileSet>
    <!-- IntelliJ reads a VS Code manifest as a TextMate bundle, so the two share every file. -->
    <fileSet>
      <directory>../vscode-extension</directory>
      <outputDirectory>textmate</outputDirectory>
      <includes>
        <include>package.json</include>
        <include>languages/*</include>
        <include>syntaxes/*</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
