@echo off
rem Runs fanflow from the unpacked archive. JVM options go in FANFLOW_OPTS, for example: set FANFLOW_OPTS=-Xmx4g
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..\lib") do set "FF_LIB=%%~fF"
set "FF_CLASSES=%FF_LIB%\*"
set FF_TUNING="@%FF_LIB%\jvm\always.options"

set "FF_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%FF_JAVA%" goto choose
set "FF_JAVA="
for %%F in (java.exe) do set "FF_JAVA=%%~$PATH:F"
if defined FF_JAVA goto choose
echo fanflow: it needs Java 17 or later; install one, or set JAVA_HOME 1>&2
exit /b 1

:choose
if "%~1"=="train" goto train
if not "%~1"=="route" goto run
set "FF_KIND=%~x2"
if /i "%FF_KIND%"==".grid" goto run
set FF_TUNING=%FF_TUNING% "@%FF_LIB%\jvm\short-run.options"
goto run

:train
if "%~2"=="--help" goto run
if "%~2"=="-h" goto run
if not defined FANFLOW_TORCH set "FANFLOW_TORCH=%FF_LIB%\torch"
set "FF_CLASSES=%FF_CLASSES%;%FANFLOW_TORCH%\*"
if exist "%FANFLOW_TORCH%\pytorch-engine-*.jar" goto run
echo fanflow: training needs PyTorch, which is too large for the archive. Get it once, with Maven: 1>&2
echo   mvn -f "%FF_LIB%\torch.xml" "-Dinto=%FANFLOW_TORCH%" 1>&2
echo To keep it elsewhere, give -Dinto another full path, and set FANFLOW_TORCH to that. 1>&2
exit /b 2

:run
"%FF_JAVA%" %FF_TUNING% %FANFLOW_OPTS% -cp "%FF_CLASSES%" org.fanflow.router.cli.Main %*
exit /b %ERRORLEVEL%
