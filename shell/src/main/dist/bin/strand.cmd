@echo off
rem Starts Strand on Windows. Honours JAVA_HOME, JAVA_OPTS and STRAND_HOME.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "dir=%%~fd"

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -fullversion >nul 2>&1 || goto nojava

rem The answer reads: openjdk full version "17.0.9+9". Java 8 and older begin with "1.".
set "major=0"
for /f "tokens=4" %%v in ('^""%java%" -fullversion 2^>^&1^"') do for /f "delims=.+-" %%m in ("%%~v") do set "major=%%m"
if %major% LSS 17 goto tooold

set "flags=-XX:-UsePerfData -Xlog:disable"
set | findstr /r /c:"^[_A-Z]*JAVA_[_A-Z]*OPT[IONS]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul || set "flags=%flags% -XX:+UseParallelGC"
rem Felix uses Unsafe, which newer JVMs warn about.
if %major% GEQ 23 set "flags=%flags% --sun-misc-unsafe-memory-access=allow"

"%java%" %flags% "-Dstrand.dir=%dir%" %JAVA_OPTS% -jar "%dir%\lib\strand.jar" %*
exit /b %ERRORLEVEL%

:nojava
>&2 echo strand: cannot run "%java%"; install a JDK, 17 or newer, or set JAVA_HOME
exit /b 2

:tooold
>&2 echo strand: Java 17 or newer is needed, but "%java%" is older; set JAVA_HOME to a newer JDK
exit /b 2
