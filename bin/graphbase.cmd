@echo off
rem Starts graphbase on Windows. JAVA_OPTS reaches the JVM.
setlocal DisableDelayedExpansion
set "LIB=%~dp0..\lib"
if exist "%~dp0..\pom.xml" set "LIB=%~dp0..\cli\target\lib"
if not exist "%LIB%\graphbase.jar" (
  echo graphbase: graphbase.jar is missing. In a checkout, run: mvn -Dquick package 1>&2
  exit /b 2
)

rem The path is absolute, because Windows looks for a bare "java" in the current folder first.
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"
if not exist "%JAVA%" (
  echo graphbase: Java 17 or later is needed. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 2
)

rem Each line NAME='words' becomes the variable JVM_NAME.
for /f "usebackq eol=# tokens=1,2 delims='" %%a in ("%LIB%\jvm.conf") do (
  if not "%%b"=="" set "JVM_%%a%%b"
)
set "LOOPS="
for %%C in (%JVM_small_loops_in%) do if "%~1"=="%%C" set "LOOPS=%JVM_small_loops%"

rem Delayed expansion keeps quotes and ampersands in the user's options from being interpreted.
setlocal EnableDelayedExpansion
set "GIVEN=- !JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
for %%w in (%JVM_collector_unless%) do if not "!GIVEN:%%w=!"=="!GIVEN!" set "JVM_collector="
endlocal & set "JVM_collector=%JVM_collector%"

"%JAVA%" %JVM_always% %LOOPS% %JVM_collector% %JAVA_OPTS% -jar "%LIB%\graphbase.jar" %*
exit /b %ERRORLEVEL%
