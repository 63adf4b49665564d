@echo off
rem Starts RDF Summarizer with the Java of JAVA_HOME, or else of the PATH. JAVA_OPTS is passed on.
setlocal EnableExtensions DisableDelayedExpansion

set "summarize_lib=%~dp0..\lib"
set "summarize_java=java.exe"
if defined JAVA_HOME set "summarize_java=%JAVA_HOME:"=%\bin\java.exe"

rem Status 1 would mean a finding, and Java ends with it when it is too old or misses the jar.
set "summarize_release=0"
for /f tokens^=2^ delims^=^".+- %%v in ('call "%summarize_java%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "summarize_release=%%v"
if %summarize_release% lss 17 (
  >&2 echo summarize: Java 17 or newer is needed: put java on the PATH, or set JAVA_HOME
  exit /b 3
)
if not exist "%summarize_lib%\summarize.jar" (
  >&2 echo summarize: cannot read lib\summarize.jar: keep this script in the folder that it came in
  exit /b 3
)

"%summarize_java%" "@%summarize_lib%\jvm.options" %JAVA_OPTS% -jar "%summarize_lib%\summarize.jar" %*
exit /b %ERRORLEVEL%
