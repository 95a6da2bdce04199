"%anchorsheet_folder%python\python.exe" -m anchorsheet addin install %*
set result=%errorlevel%
pause
exit /b %result%
