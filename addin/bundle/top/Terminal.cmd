set "PATH=%anchorsheet_folder%;%PATH%"
cd /d "%USERPROFILE%"
echo The anchorsheet commands work in this window. Try: anchorsheet doctor
"%ComSpec%" /k
