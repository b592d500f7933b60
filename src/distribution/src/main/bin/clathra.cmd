@echo off
rem Runs an installed Clathra. Honours JAVA_HOME and JAVA_OPTS.
setlocal
for %%h in ("%~dp0..") do set "CLATHRA_HOME=%%~fh"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%CLATHRA_HOME%\lib\jvm.options" %JAVA_OPTS% "-Dclathra.home=%CLATHRA_HOME%" ^
  -cp "%CLATHRA_HOME%\lib\clathra-launcher.jar;%CLATHRA_HOME%\lib\org.apache.felix.framework.jar" ^
  org.clathra.launcher.Launcher %*
exit /b %ERRORLEVEL%
