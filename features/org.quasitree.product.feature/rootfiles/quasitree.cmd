@echo off
rem The quasitree command of an installation. QUASITREE_OPTS holds options for the JVM, such as -Xmx8g.
setlocal
set "qt_home=%~dp0."
set "qt_java=java"
if defined JAVA_HOME set "qt_java=%JAVA_HOME%\bin\java"
set "qt_bundles=%qt_home%\configuration\org.eclipse.equinox.simpleconfigurator\bundles.info"
for /f "usebackq tokens=1,3 delims=," %%a in ("%qt_bundles%") do if "%%a"=="org.quasitree.cli" set "qt_cli=%%b"
rem Java refuses to start with two collectors, so ours yields to one that the user has chosen.
set "qt_collector=-XX:+UseParallelGC"
set | findstr /i /b "QUASITREE_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC\>" >nul && set "qt_collector="
set "qt_arguments=%TEMP%\quasitree-%RANDOM%-%TIME:~-2%.args"
"%qt_java%" "-Dquasitree.home=%qt_home%" -cp "%qt_home%\%qt_cli%" org.quasitree.cli.launch.Prepare "%qt_arguments%" || exit /b 1
"%qt_java%" -XX:MaxRAMPercentage=75 -XX:InitialRAMPercentage=6 %qt_collector% -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=3000 "-Dquasitree.home=%qt_home%" %QUASITREE_OPTS% "@%qt_arguments%" %*
set "qt_code=%ERRORLEVEL%"
del "%qt_arguments%"
exit /b %qt_code%
