<!-- The package timeseriesForecasting, unpacked, for the private Weka home. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>forecasting</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>plugin-build/forecasting</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/forecasting</directory>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>timeseriesForecasting.jar</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/forecasting/timeseriesForecasting.jar</source>
    </file>
  </files>
</assembly>
