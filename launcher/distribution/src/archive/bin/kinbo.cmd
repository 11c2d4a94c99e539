@echo off
rem Runs Kinbo. JAVA_HOME picks the JDK, and KINBO_OPTS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "KINBO_HOME=%%~fF"
set "KINBO_JAVA=java"
if defined JAVA_HOME set "KINBO_JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%KINBO_JAVA%" "@%KINBO_HOME%\bin\java.options" "-Dkinbo.home=%KINBO_HOME%" %KINBO_OPTS% --module-path "%KINBO_HOME%\lib" --module dev.kinbo.launcher/dev.kinbo.launcher.Main %*
exit /b %ERRORLEVEL%
