<?xml version="1.0" encoding="UTF-8"?>
<!-- Readies each installed product for its archive. -->
<project name="finish" default="finish">
  <property name="products" location="target/products/org.quasitree.workbench"/>
  <property name="app" location="${products}/macosx/cocoa/aarch64/Quasitree.app/Contents"/>

  <!-- p2 notes where it installed from and to. A roaming profile finds its folder again at each start. -->
  <macrodef name="forget-paths">
    <attribute name="home"/>
    <attribute name="id"/>
    <sequential>
      <delete dir="@{home}/p2/org.eclipse.equinox.p2.engine/.settings"/>
      <pathconvert property="profile.@{id}">
        <last><sort><fileset dir="@{home}/p2" includes="**/*.profile.gz"/></sort></last>
      </pathconvert>
      <gunzip src="${profile.@{id}}" dest="target/@{id}.profile"/>
      <delete><fileset dir="@{home}/p2" includes="**/*.profile.gz"/></delete>
      <replace file="target/@{id}.profile" token="@{home}" value="." encoding="UTF-8"/>
      <replace file="target/@{id}.profile" token="${basedir}" value="." encoding="UTF-8"/>
      <gzip src="target/@{id}.profile" destfile="${profile.@{id}}"/>
      <delete file="target/@{id}.profile"/>
    </sequential>
  </macrodef>

  <target name="finish">
    <forget-paths id="linux" home="${products}/linux/gtk/x86_64/quasitree"/>
    <forget-paths id="windows" home="${products}/win32/win32/x86_64/quasitree"/>
    <forget-paths id="macos" home="${app}/Eclipse"/>
    <copy todir="${app}" overwrite="true"><fileset dir="macos"/></copy>
    <chmod file="${app}/MacOS/workbench" perm="755"/>
  </target>
</project>
