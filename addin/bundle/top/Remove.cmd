"%anchorsheet_folder%python\python.exe" -m anchorsheet addin remove %*
set result=%errorlevel%
pause
exit /b %result%
