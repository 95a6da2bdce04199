"""Presses the Submittal button in the real server, which calls back to a few stand-ins for Excel's objects.

Usage: press_submittal.py WORKBOOK OUTPUT.pdf
"""

import shutil
import sys
from pathlib import Path

import pythoncom
from win32com.client import Dispatch
from win32com.server.policy import DesignatedWrapPolicy
from win32com.server.util import wrap

from anchorsheet.addin.excel.dll import Server


class WithAType(DesignatedWrapPolicy):
    """xlwings asks an object for the name of its type. Any will do."""

    def _GetTypeInfo_(self, index, lcid):
        return 0, pythoncom.LoadTypeLib("stdole2.tlb").GetTypeInfoOfGuid(pythoncom.IID_IDispatch)


class Workbook:
    _public_methods_ = ["SaveCopyAs", "FollowHyperlink"]
    _public_attrs_ = ["Name", "Path"]

    def __init__(self, file):
        self.Name, self.Path = file.name, str(file.parent)

    def SaveCopyAs(self, path):
        shutil.copy(Path(self.Path, self.Name), path)

    def FollowHyperlink(self, path):
        print("opened", path)


class Application:
    _public_methods_ = ["Workbooks", "Calculate", "GetSaveAsFilename"]

    def __init__(self, file, output):
        self.book, self.output = Workbook(file), output

    def Workbooks(self, name):
        return wrap(self.book)

    def Calculate(self):
        print("calculated")

    def GetSaveAsFilename(self, suggested, kinds):
        return str(self.output)


if __name__ == "__main__":
    file, output = (Path(word).absolute() for word in sys.argv[1:])
    server = Dispatch(pythoncom.ObjectFromAddress(Server().connect().pointer, pythoncom.IID_IDispatch))
    application = wrap(Application(file, output), usePolicy=WithAType)
    print(server.CallUDF("anchorsheet.ribbon", "perform", ("submittal", application, "", file.name)))
