@echo off
rem Runs the gsadmm.jar beside it or, in a checkout, cli\target\gsadmm.jar, which it builds first if it is missing.
rem JAVA_HOME picks the JVM; JAVA_OPTS adds to its options and overrides those given here.
setlocal
set "GSADMM_JAVA=java"
if defined JAVA_HOME set "GSADMM_JAVA=%JAVA_HOME%\bin\java"
set "GSADMM_JAR=%~dp0gsadmm.jar"
if exist "%~dp0pom.xml" set "GSADMM_JAR=%~dp0cli\target\gsadmm.jar"
if exist "%GSADMM_JAR%" goto run
echo gsadmm: building cli\target\gsadmm.jar 1>&2
pushd "%~dp0"
call mvn -B -q -pl cli -am -Dmaven.test.skip=true package 1>&2
popd
if not exist "%GSADMM_JAR%" exit /b 1
:run
"%GSADMM_JAVA%" -XX:InitialRAMPercentage=5 -XX:MaxRAMPercentage=70 -XX:-UsePerfData %JAVA_OPTS% -jar "%GSADMM_JAR%" %*
exit /b %ERRORLEVEL%
