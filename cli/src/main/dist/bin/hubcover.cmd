@echo off
rem Runs hubcover. JAVA_OPTS holds options for Java, and HUBCOVER_CLASSPATH more jars, such as solvers.
setlocal DisableDelayedExpansion

for %%I in ("%~dp0..") do set "HUBCOVER_DIR=%%~fI"

for %%I in (java.exe) do set "HUBCOVER_JAVA=%%~$PATH:I"
if not defined HUBCOVER_JAVA set "HUBCOVER_JAVA=java.exe"
if defined JAVA_HOME set "HUBCOVER_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%HUBCOVER_JAVA%" (
  echo hubcover: cannot find java.exe. Install Java 17 or later, or correct JAVA_HOME. 1>&2
  exit /b 1
)

rem Java's own messages go to standard error, since standard output is for results.
set "HUBCOVER_OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr -Xlog:disable"
set "HUBCOVER_OPTIONS=%HUBCOVER_OPTIONS% -XX:-UsePerfData -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED"

set "HUBCOVER_JARS=%HUBCOVER_DIR%\lib\hubcover-cli.jar"
if defined HUBCOVER_CLASSPATH set "HUBCOVER_JARS=%HUBCOVER_JARS%;%HUBCOVER_CLASSPATH%"

"%HUBCOVER_JAVA%" %HUBCOVER_OPTIONS% "-Dhubcover.home=%HUBCOVER_DIR%" %JAVA_OPTS% -cp "%HUBCOVER_JARS%" org.hubcover.cli.Main %*
exit /b %ERRORLEVEL%
