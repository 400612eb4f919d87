<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each installed product. Tycho's own archives would hold paths of this machine, and headers
     of which GNU tar complains once for every file. -->
<project name="archives" default="archives">
  <property name="products" location="target/products/org.quasitree.workbench"/>
  <property name="archive" location="target/products/quasitree-${version}"/>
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

  <macrodef name="pack">
    <attribute name="folder"/>
    <attribute name="platform"/>
    <sequential>
      <tar destfile="${archive}-@{platform}.tar.gz" compression="gzip" longfile="gnu">
        <tarfileset dir="@{folder}" includes="**/quasitree **/MacOS/workbench" filemode="755"/>
        <tarfileset dir="@{folder}" excludes="**/quasitree **/MacOS/workbench"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <forget-paths id="linux" home="${products}/linux/gtk/x86_64/quasitree"/>
    <forget-paths id="windows" home="${products}/win32/win32/x86_64/quasitree"/>
    <forget-paths id="macos" home="${app}/Eclipse"/>
    <copy todir="${app}" overwrite="true"><fileset dir="macos"/></copy>
    <parallel>
      <pack platform="linux.gtk.x86_64" folder="${products}/linux/gtk/x86_64"/>
      <pack platform="macosx.cocoa.aarch64" folder="${products}/macosx/cocoa/aarch64"/>
      <zip destfile="${archive}-win32.win32.x86_64.zip" basedir="${products}/win32/win32/x86_64" level="1"/>
    </parallel>
  </target>
</project>
