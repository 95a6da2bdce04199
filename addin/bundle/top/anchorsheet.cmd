"%anchorsheet_folder%python\python.exe" -m anchorsheet %*
exit /b %errorlevel%
