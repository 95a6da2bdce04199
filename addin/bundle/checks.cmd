@echo off
setlocal DisableDelayedExpansion
set "anchorsheet_folder=%~dp0"
if not exist "%anchorsheet_folder%python\python.exe" goto unusable
if "%anchorsheet_folder%"=="%anchorsheet_folder:;=%" goto usable
:unusable
echo anchorsheet cannot run from here. If this is still the zip, right-click it and choose Extract All.
echo Otherwise move the whole folder to a path with no semicolon or percent sign, such as C:\anchorsheet.
{{pause}}
exit /b 2
:usable
