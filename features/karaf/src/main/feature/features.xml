<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="clathra-${project.version}">
  <feature name="clathra-engine" version="${project.version}" install="manual" description="The API and the physics">
    <bundle>mvn:org.clathra/clathra-api/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-physics/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-common/${project.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-math3/3.6.1</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-rootfinder/1.2</bundle>
    <!-- Karaf's own scr feature would have to be downloaded. -->
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
  </feature>
  <feature name="clathra-saturation" version="${project.version}" install="manual" description="The saturation calculators">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-saturation/${project.version}</bundle>
  </feature>
  <feature name="clathra-water" version="${project.version}" install="manual" description="The water calculators">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-water/${project.version}</bundle>
  </feature>
  <feature name="clathra-sonic" version="${project.version}" install="manual" description="The sonic calculators">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-sonic/${project.version}</bundle>
  </feature>
  <feature name="clathra-impedance" version="${project.version}" install="manual" description="The impedance calculators">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-impedance/${project.version}</bundle>
  </feature>
  <feature name="clathra-bayes" version="${project.version}" install="manual" description="The bayes calculators">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-bayes/${project.version}</bundle>
  </feature>
  <feature name="clathra-reservoir" version="${project.version}" install="manual" description="The reservoir calculators">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-reservoir/${project.version}</bundle>
  </feature>
  <feature name="clathra-host" version="${project.version}" install="manual" description="Files, workflows, reports and the shell commands">
    <feature version="${project.version}">clathra-engine</feature>
    <bundle>mvn:org.clathra/clathra-formats/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-jfreechart/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-charts/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-svg/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-demo/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-host/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-opendtect/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-cli/${project.version}</bundle>
    <bundle>mvn:org.clathra/clathra-shell/${project.version}</bundle>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.1.0</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/3.2</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
  </feature>
  <feature name="clathra" version="${project.version}" description="All of Clathra but the desktop">
    <feature version="${project.version}">clathra-host</feature>
    <feature version="${project.version}">clathra-saturation</feature>
    <feature version="${project.version}">clathra-water</feature>
    <feature version="${project.version}">clathra-sonic</feature>
    <feature version="${project.version}">clathra-impedance</feature>
    <feature version="${project.version}">clathra-bayes</feature>
    <feature version="${project.version}">clathra-reservoir</feature>
  </feature>
</features>
