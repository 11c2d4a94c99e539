@echo off
rem Runs Kinbo. JAVA_HOME picks the JDK, and KINBO_OPTS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "KINBO_HOME=%%~fF"
set "KINBO_JAVA=java"
if defined JAVA_HOME set "KINBO_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Java refuses to start with two collectors, so Kinbo asks for its own only if no variable names another.
set "KINBO_GC=-XX:+UseSerialGC"
set | findstr /i /b "JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS= KINBO_OPTS=" | findstr "+UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC +UseEpsilonGC +AggressiveHeap" >nul && set "KINBO_GC="

"%KINBO_JAVA%" "@%KINBO_HOME%\bin\java.options" %KINBO_GC% "-Dkinbo.home=%KINBO_HOME%" %KINBO_OPTS% --module-path "%KINBO_HOME%\lib" --module dev.kinbo.launcher/dev.kinbo.launcher.Main %*
exit /b %ERRORLEVEL%
