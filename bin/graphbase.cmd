@echo off
rem Starts graphbase on Windows. JAVA_OPTS reaches the JVM.
setlocal
set "JAR=%~dp0..\lib\graphbase.jar"
if exist "%~dp0..\pom.xml" set "JAR=%~dp0..\cli\target\lib\graphbase.jar"
if not exist "%JAR%" (
  echo graphbase: graphbase.jar is missing. In a checkout, run: mvn -Dquick package 1>&2
  exit /b 2
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (
  if not exist "%JAVA%" goto noJava
) else (
  where /q java || goto noJava
)

set "TUNING=-XX:-UsePerfData"
if "%~1"=="trees" set "TUNING=%TUNING% -XX:FreqInlineSize=60"

rem The JVM refuses two collectors, and prints warnings on standard output unless told otherwise.
set "COLLECTOR=-XX:+UseSerialGC"
set JAVA_ 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %TUNING% %COLLECTOR% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:noJava
echo graphbase: Java 17 or later is needed. Install it, or set JAVA_HOME to its folder. 1>&2
exit /b 2
