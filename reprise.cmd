@echo off
rem Runs Reprise. In a checkout, it first builds the jar if that is missing.
rem Commands inherit these variables, so their names must not clash with the user's.
setlocal DisableDelayedExpansion
set "REPRISE_JAVA=java.exe"
if defined JAVA_HOME set "REPRISE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%REPRISE_JAVA%" goto build
if not defined JAVA_HOME where /q java.exe && goto build
>&2 echo error: Java was not found. Install JDK 17 or later, or set JAVA_HOME.
exit /b 2

:build
set "REPRISE_JAR=%~dp0reprise.jar"
if not exist "%~dp0pom.xml" goto run
set "REPRISE_JAR=%~dp0target\reprise.jar"
if exist "%REPRISE_JAR%" goto run
>&2 echo Building Reprise...
call mvn -B -q -f "%~dp0pom.xml" package -Dmaven.test.skip -Dassembly.skipAssembly 1>&2
if exist "%REPRISE_JAR%" goto run
>&2 echo error: Reprise could not be built. It needs Maven 3.8 or later; see above.
exit /b 2

:run
rem Java refuses two garbage collectors, so ours gives way to one that the user names.
set "REPRISE_COLLECTOR="
set | findstr /i /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "REPRISE_COLLECTOR=-XX:-UseSerialGC"
"%REPRISE_JAVA%" "@%~dp0config\jvm.args" %REPRISE_COLLECTOR% %REPRISE_JAVA_OPTS% -jar "%REPRISE_JAR%" %*
exit /b %ERRORLEVEL%
