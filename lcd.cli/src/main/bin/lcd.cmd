@echo off
rem Starts lcd on the Java of JAVA_HOME, or of the PATH. LCD_JAVA_OPTS adds options, such as -Xmx8g.
setlocal
set "LCD_JAVA=java"
if defined JAVA_HOME set "LCD_JAVA=%JAVA_HOME%\bin\java"
"%LCD_JAVA%" -XX:+UseSerialGC -Xlog:disable -Djava.awt.headless=true %LCD_JAVA_OPTS% -jar "%~dp0..\lib\lcd.cli.jar" %*
exit /b %ERRORLEVEL%
