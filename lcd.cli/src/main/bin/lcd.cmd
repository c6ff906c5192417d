@echo off
rem Starts lcd on the Java of JAVA_HOME, or of the PATH. LCD_JAVA_OPTS adds options, such as -Xmx8g.
rem There are no blocks in brackets here: a path such as "Program Files (x86)" would end them.
setlocal DisableDelayedExpansion
set "LCD_JAVA="
if defined JAVA_HOME goto home

rem A bare "java" would also be looked for in the current folder.
for %%j in (java.exe) do set "LCD_JAVA=%%~$PATH:j"
if defined LCD_JAVA goto start
echo lcd: error: found no Java; install Java 17 or later>&2
exit /b 1

:home
rem People often put the quotes into the variable itself.
set "LCD_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%LCD_JAVA%" goto start
echo lcd: error: found no Java at "%LCD_JAVA%"; install Java 17 or later, or correct JAVA_HOME>&2
exit /b 1

:start
rem The JVM's own warnings would go to stdout, among the results.
set "LCD_OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Djava.awt.headless=true"
"%LCD_JAVA%" %LCD_OPTIONS% %LCD_JAVA_OPTS% -jar "%~dp0..\lib\lcd.cli.jar" %*
exit /b %ERRORLEVEL%
