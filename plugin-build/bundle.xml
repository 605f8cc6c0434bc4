<?xml version="1.0" encoding="UTF-8"?>
<!-- Finishes the jars that hold libraries, from the shaded jar and the sources that Maven left in ${bundle}. -->
<project name="bundle">
  <property name="sources" location="${bundle}/sources" />
  <!-- For the libraries in the shaded jar, for the charts, and for Weka with what it needs. -->
  <property name="licenses" location="${bundle}/licenses" />
  <property name="charts" location="${bundle}/chart-licenses" />
  <property name="weka" location="${bundle}/weka-licenses" />

  <macrodef name="header" description="Copies the notice with which a library's source file begins.">
    <attribute name="of" />
    <attribute name="file" />
    <attribute name="to" default="${licenses}/@{of}" />
    <sequential>
      <copy tofile="@{to}/NOTICE" encoding="ISO-8859-1" overwrite="true">
        <zipentry zipfile="${sources}/@{of}-sources.jar" name="@{file}.java" />
        <filterchain>
          <tokenfilter>
            <filetokenizer />
            <replaceregex pattern="(?s)(?&lt;=\*/).*" replace="${line.separator}" />
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="standard" description="Copies a standard licence, with its holder if it has a place for one.">
    <attribute name="text" />
    <attribute name="to" />
    <attribute name="holder" default="" />
    <sequential>
      <copy todir="@{to}" encoding="UTF-8" overwrite="true">
        <zipfileset src="${sources}/license-maven-plugin.jar" includes="META-INF/licenses/@{text}/license.txt*" />
        <mergemapper to="LICENSE-@{text}" />
        <filterchain>
          <replaceregex pattern="Copyright \(c\) \$\{.*" replace="Copyright (c) @{holder}" />
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="shaded-jar" description="Writes a jar of the shaded classes, their licences, and what is nested.">
    <attribute name="to" />
    <element name="more" implicit="true" optional="true" />
    <sequential>
      <delete file="@{to}" />
      <jar destfile="@{to}" duplicate="preserve">
        <zipfileset src="${bundle}/shaded.jar" />
        <zipfileset dir="${licenses}" prefix="META-INF/licenses" />
        <zipfileset file="LICENSE" prefix="META-INF" />
        <zipfileset file="lib/README.md" fullpath="META-INF/LIBRARIES.md" />
        <more />
      </jar>
    </sequential>
  </macrodef>

  <!-- Maven has unpacked the texts that the jars hold. These hold none, or only a pointer to one. -->
  <target name="shaded">
    <header of="JTransforms" file="org/jtransforms/fft/DoubleFFT_1D" />
    <header of="JLargeArrays" file="org/visnow/jlargearrays/LargeArray" />
    <header of="core" file="com/github/fommil/netlib/F2jLAPACK" to="${licenses}/arpack_combined_all" />
    <header of="fastexcel" file="org/dhatim/fastexcel/Workbook" />
    <header of="org.jfree.svg" file="org/jfree/svg/SVGGraphics2D" />
    <header of="time4j-base" file="net/time4j/PlainDate" />
    <standard text="lgpl_v2_1" to="${licenses}/time4j-base" />
    <standard text="gpl_v3" to="${licenses}/org.jfree.svg" />
    <standard text="apache_v2" to="${licenses}/aalto-xml" />
    <standard text="apache_v2" to="${licenses}/fastexcel" />
    <standard text="apache_v2" to="${licenses}/SparseBitSet" />
    <standard text="apache_v2" to="${licenses}/opczip" />
    <standard text="apache_v2" to="${licenses}/jollyday-core" />
    <standard text="bsd_2" to="${licenses}/stax2-api" holder="2010- FasterXML.com" />
    <standard text="mit" to="${licenses}/fastcsv" holder="2020 Oliver Siegmar" />
  </target>

  <target name="spark" depends="shaded">
    <shaded-jar to="${spark.jar}">
      <manifest>
        <attribute name="Main-Class" value="weka.classifiers.timeseries.ssaspark.SparkMain" />
      </manifest>
    </shaded-jar>
  </target>

  <!-- The jar for the zip, and the one that runs by itself. -->
  <target name="weka" depends="description, shaded">
    <echo file="${charts}/jfreechart/NOTICE" message="(C) Copyright 2000-2009, by Object Refinery Limited and Contributors" />
    <header of="jcommon" file="org/jfree/JCommon" to="${charts}/jcommon" />
    <standard text="lgpl_v2_1" to="${charts}/jfreechart" />
    <standard text="lgpl_v2_1" to="${charts}/jcommon" />
    <header of="bounce" file="org/bounce/net/DefaultAuthenticator" to="${weka}/bounce" />
    <header of="core" file="com/github/fommil/netlib/F2jLAPACK" to="${weka}/core" />
    <header of="mtj" file="no/uib/cipr/matrix/Matrix" to="${weka}/mtj" />
    <standard text="lgpl_v2_1" to="${weka}/mtj" />
    <standard text="gpl_v3" to="${weka}/weka-stable" />
    <standard text="gpl_v3" to="${weka}/timeseriesForecasting" />
    <untar dest="${weka}/java-cup-runtime" compression="gzip">
      <zipfileset src="${sources}/java-cup-runtime-sources.jar" includes="*.tar.gz" />
      <patternset includes="licence.txt" />
    </untar>

    <shaded-jar to="${bundle}/${project.artifactId}.jar" />
    <shaded-jar to="${project.build.directory}/${project.artifactId}-all.jar">
      <zipfileset dir="${charts}" prefix="META-INF/licenses" />
      <zipfileset dir="${weka}" prefix="META-INF/licenses" />
      <zipgroupfileset dir="${project.build.directory}/weka" includes="weka-stable.jar,java-cup-runtime.jar" />
      <zipfileset src="${project.build.directory}/weka/bounce.jar" includes="org/bounce/net/" />
      <zipgroupfileset dir="${project.build.directory}/forecasting" excludes="commons-codec.jar" />
      <zipgroupfileset dir="lib" includes="mtj.jar,core.jar" />
      <zipfileset src="lib/arpack_combined_all.jar" excludes="**/CJFormat.class" />
      <manifest>
        <attribute name="Main-Class" value="weka.classifiers.timeseries.ssatool.JarMain" />
        <attribute name="Add-Opens" value="java.base/java.lang" />
      </manifest>
    </shaded-jar>
  </target>

  <target name="description">
    <fail message="To publish, give both -Dpackage.url=URL, where the zip will be, and -Dpackage.maintainer='NAME &lt;ADDRESS&gt;'; they are '${package.url}' and '${package.maintainer}'.">
      <condition>
        <not>
          <matches string="${package.url} ${package.maintainer}" pattern="^( |https?://\S+ \S.* &lt;[^\s@]+@[^\s@]+&gt;)$" />
        </not>
      </condition>
    </fail>
    <copy file="Description.props" todir="${bundle}" encoding="UTF-8" overwrite="true">
      <filterchain>
        <expandproperties />
        <linecontainsregexp negate="true" regexp="^PackageURL=\s*$" />
        <replaceregex pattern="^Maintainer=$" replace="Maintainer=The ssaForecasting authors" />
        <escapeunicode />
      </filterchain>
    </copy>
  </target>
</project>
