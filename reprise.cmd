@echo off
rem Runs Reprise. In a checkout, it first builds the jar if that is missing.
setlocal
set "JAR=%~dp0reprise.jar"
if exist "%~dp0pom.xml" set "JAR=%~dp0target\reprise.jar"
if not exist "%JAR%" call mvn -B -q -f "%~dp0pom.xml" package -Dmaven.test.skip -Dassembly.skipAssembly 1>&2
if not exist "%JAR%" exit /b 2
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java refuses two garbage collectors, so ours gives way to one that the user names.
set "OPTIONS=.%REPRISE_JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS%"
set "COLLECTOR="
set OPTIONS | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR=-XX:-UseSerialGC"
"%JAVA%" "@%~dp0config\jvm.args" %COLLECTOR% %REPRISE_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
