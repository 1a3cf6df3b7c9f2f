@echo off
rem Runs CatchGrid's command line. In a checkout it builds on first use, and again when the sources change.
rem CATCHGRID_JAVA_OPTS passes options to Java, such as -Xmx8g. docs\install.md describes the rest.
rem There are no blocks in brackets here, since a path such as "Program Files (x86)" would end one.
setlocal EnableExtensions DisableDelayedExpansion
set "CG_ROOT=%~dp0"
set "CG_JAVA="
for %%J in (java.exe) do set "CG_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "CG_JAVA=%JAVA_HOME:"=%"
if defined JAVA_HOME set "CG_JAVA=%CG_JAVA%\bin\java.exe"
if not defined CG_JAVA goto nojava
if not exist "%CG_JAVA%" goto nojava

set "CG_HOME=%CG_ROOT%app"
if not exist "%CG_ROOT%pom.xml" goto built
set "CG_HOME=%CG_ROOT%plugin\cli\target\quick"
if not exist "%CG_HOME%\stamp" goto build
pushd "%CG_ROOT%"
powershell -NoProfile -Command "$t = (Get-Item -LiteralPath ($env:CG_HOME + '\stamp')).LastWriteTime; $top = 'styles', 'engine\src\main', 'plugin\tools\src\main', 'plugin\cli\src\main'; $all = @(Get-Item pom.xml, engine\pom.xml, plugin\tools\pom.xml, plugin\cli\pom.xml) + @(Get-Item $top) + @(Get-ChildItem -Recurse $top); if ($all | Where-Object { $_.LastWriteTime -gt $t }) { exit 1 }" <nul
set "CG_STATUS=%ERRORLEVEL%"
popd
if "%CG_STATUS%"=="0" goto built

:build
echo Building CatchGrid... 1>&2
if not exist "%CG_HOME%" mkdir "%CG_HOME%"
if exist "%CG_HOME%\stamp" del "%CG_HOME%\stamp"
if exist "%CG_HOME%\lib" rmdir /s /q "%CG_HOME%\lib"
pushd "%CG_ROOT%"
call mvn -B -Dquick -Dmaven.test.skip=true -pl plugin/cli -am package <nul >"%CG_HOME%\build.log" 2>&1
set "CG_STATUS=%ERRORLEVEL%"
popd
if not "%CG_STATUS%"=="0" goto failed
type nul >"%CG_HOME%\stamp"

:built
set "CG_JAR=%CG_HOME%\catchgrid-cli.jar"
if not exist "%CG_JAR%" goto nojar

rem The flags are explained in docs\architecture.md. Keep the Unix launcher in step.
set "CG_GIVEN=- %CATCHGRID_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "CG_GIVEN=%CG_GIVEN:"=%"
set "CG_HEAP=-XX:MaxRAMPercentage=70.0 -XX:+UseCompressedOops"
if not "%CG_GIVEN:-Xmx=%"=="%CG_GIVEN%" set "CG_HEAP="
if not "%CG_GIVEN:MaxRAM=%"=="%CG_GIVEN%" set "CG_HEAP="
if not "%CG_GIVEN:MaxHeapSize=%"=="%CG_GIVEN%" set "CG_HEAP="
set "CG_COLLECTOR=-XX:+UseParallelGC -XX:NewRatio=5 -XX:GCTimeRatio=14"
if not "%CG_GIVEN:GC =%"=="%CG_GIVEN%" set "CG_COLLECTOR="
set "CG_COMPILER=-XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=30000 -XX:Tier4CompileThreshold=1000000"
set "CG_COMPILER=%CG_COMPILER% -XX:Tier4BackEdgeThreshold=1000000 -XX:CompileCommand=quiet"
set "CG_COMPILER=%CG_COMPILER% -XX:CompileCommand=CompileThresholdScaling,*Products::*,0.02"
set "CG_FLAGS=%CG_HEAP% %CG_COLLECTOR% %CG_COMPILER% -XX:-UsePerfData"

rem An archive of classes shortens the start. There is one for each Java and jar, known by their sizes.
if "%CATCHGRID_ARCHIVE%"=="off" goto plain
set "CG_CACHE=%LOCALAPPDATA%\catchgrid\start"
if defined CATCHGRID_CACHE set "CG_CACHE=%CATCHGRID_CACHE%\start"
for %%F in ("%CG_JAVA%") do set "CG_STEM=%CG_CACHE%\classes-%%~zF"
for %%F in ("%CG_JAR%") do set "CG_STEM=%CG_STEM%-%%~zF"
if exist "%CG_STEM%.made" goto trained
if not exist "%CG_CACHE%" mkdir "%CG_CACHE%" 2>nul
if not exist "%CG_CACHE%" goto plain
rem A Java too old to do this may not know the flags either, and must live to say that it is too old.
"%CG_JAVA%" -Dcatchgrid.job=archive "-Dcatchgrid.archive=%CG_STEM%" -jar "%CG_JAR%" <nul >nul 2>&1
if errorlevel 1 set "CG_FLAGS="

:trained
if not exist "%CG_STEM%.jsa" goto plain
"%CG_JAVA%" %CG_FLAGS% -Xlog:all=off -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=1 %CATCHGRID_JAVA_OPTS% "-XX:SharedArchiveFile=%CG_STEM%.jsa" "-Dcatchgrid.archive=%CG_STEM%" -jar "%CG_JAR%" %*
exit /b %ERRORLEVEL%

:plain
"%CG_JAVA%" %CG_FLAGS% %CATCHGRID_JAVA_OPTS% -jar "%CG_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo catchgrid: Java 17 or later is needed. Install it, and put java on the PATH or point JAVA_HOME at it. 1>&2
exit /b 1

:nojar
echo catchgrid: "%CG_JAR%" is missing. Unpack the whole zip, and keep this launcher in its folder. 1>&2
exit /b 1

:failed
echo catchgrid: The build failed; see "%CG_HOME%\build.log". It needs Maven and a JDK, version 17 or later. 1>&2
exit /b 1
