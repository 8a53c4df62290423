@echo off
rem Runs Reprise. In a checkout, it first builds the jar if that is missing.
setlocal
set "JAR=%~dp0reprise.jar"
if exist "%~dp0pom.xml" set "JAR=%~dp0target\reprise.jar"
if not exist "%JAR%" call mvn -B -q -f "%~dp0pom.xml" package -Dmaven.test.skip -Dassembly.skipAssembly 1>&2
if not exist "%JAR%" exit /b 2
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 %REPRISE_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
