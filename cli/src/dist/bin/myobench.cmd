@echo off
rem Starts the jar in ..\lib. JAVA_HOME chooses the JVM, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC %JAVA_OPTS% -jar "%~dp0..\lib\myobench.jar" %*
exit /b %ERRORLEVEL%
