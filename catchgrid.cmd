@echo off
rem Runs CatchGrid's command line from this checkout. It builds on first use, and again when the sources change.
rem CATCHGRID_JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "ROOT=%~dp0"
set "BUILT=%ROOT%plugin\cli\target\quick"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%BUILT%\stamp" goto build
pushd "%ROOT%"
powershell -NoProfile -Command "$t = (Get-Item -LiteralPath ($env:BUILT + '\stamp')).LastWriteTime; $all = @(Get-Item pom.xml, engine\pom.xml, plugin\tools\pom.xml, plugin\cli\pom.xml) + @(Get-ChildItem -Recurse styles, engine\src\main, plugin\tools\src\main, plugin\cli\src\main); if ($all | Where-Object { $_.LastWriteTime -gt $t }) { exit 1 }"
set "STALE=%ERRORLEVEL%"
popd
if "%STALE%"=="0" goto run

:build
echo Building CatchGrid... 1>&2
if not exist "%BUILT%" mkdir "%BUILT%"
if exist "%BUILT%\stamp" del "%BUILT%\stamp"
pushd "%ROOT%"
call mvn -B -Dquick -Dmaven.test.skip=true -pl plugin/cli -am package > "%BUILT%\build.log" 2>&1
set "FAILED=%ERRORLEVEL%"
popd
if not "%FAILED%"=="0" goto failed
type nul > "%BUILT%\stamp"

:run
"%JAVA%" -XX:+UseParallelGC %CATCHGRID_JAVA_OPTS% -jar "%BUILT%\catchgrid-cli.jar" %*
exit /b %ERRORLEVEL%

:failed
echo catchgrid: The build failed; see "%BUILT%\build.log". It needs Maven and a JDK, version 17 or later. 1>&2
exit /b 1
