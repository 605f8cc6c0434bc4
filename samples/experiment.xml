<?xml version="1.0" encoding="utf-8"?>

<!DOCTYPE object [
  <!ELEMENT object (#PCDATA|object)*>
  <!ATTLIST object name CDATA #REQUIRED class CDATA #REQUIRED primitive CDATA "no" array CDATA "no"
    null CDATA "no" version CDATA "3.8.6">
]>

<!-- An experiment for Weka's Experimenter: four forecasters on the installed package's monthly samples. -->
<object class="weka.experiment.Experiment" name="__root__" version="3.8.6">
  <object class="javax.swing.DefaultListModel" name="datasets">
    <object class="java.io.File" name="0">${WEKA_HOME}/packages/ssaForecasting/samples/airline.arff</object>
    <object class="java.io.File" name="1">${WEKA_HOME}/packages/ssaForecasting/samples/co2.csv</object>
    <object class="java.io.File" name="2">${WEKA_HOME}/packages/ssaForecasting/samples/deaths.csv</object>
    <object class="java.io.File" name="3">${WEKA_HOME}/packages/ssaForecasting/samples/nottem.csv</object>
  </object>
  <object class="int" name="runLower" primitive="yes">1</object>
  <object class="int" name="runUpper" primitive="yes">12</object>
  <object class="weka.experiment.ForecastResultProducer" name="resultProducer">
    <object array="yes" class="java.lang.String" name="options">
      <object class="java.lang.String" name="0">-models</object>
      <object class="java.lang.String" name="1">ssa,seasonal-naive,HoltWinters,LinearRegression</object>
      <object class="java.lang.String" name="2">-horizon</object>
      <object class="java.lang.String" name="3">12</object>
      <object class="java.lang.String" name="4">-origins</object>
      <object class="java.lang.String" name="5">auto</object>
    </object>
  </object>
</object>
