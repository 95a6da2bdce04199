"""Starting and calling the server through the xlwings DLL, step for step as vba/PythonBridge.cls does. No Excel."""

import ctypes
from ctypes import byref, c_long, c_uint, c_void_p
from typing import Any

from ..interpreter import FLAGS
from . import windows
from .settings import read_settings
from .variants import Variant, from_variant, to_variant, win32

SERVER_ARGUMENTS = " ".join([*FLAGS, "-m", "anchorsheet.addin.excel.server"])
_START_IF_NEEDED = 1
_ENGLISH = 1033
_METHOD_OR_PROPERTY = 3
# Places in IDispatch's table of methods.
_GET_IDS_OF_NAMES = 5
_INVOKE = 6


class ServerError(Exception):
    """A failure of the DLL or the server, with the text that VBA would have in Err.Description."""


class _Arguments(ctypes.Structure):
    _fields_ = (("values", c_void_p), ("names", c_void_p), ("count", c_uint), ("named", c_uint))


class _Failure(ctypes.Structure):
    _fields_ = (("code", c_uint), ("source", c_void_p), ("description", ctypes.c_wchar_p), ("rest", c_void_p * 5))


class Server:
    """The installed Python, given `arguments`. It ends with the process that started it."""

    def __init__(self, arguments: str = SERVER_ARGUMENTS) -> None:
        settings = read_settings()
        name = windows.dll_name(8 * ctypes.sizeof(c_void_p))
        win32.windll.ole32.CoInitialize(None)
        if not win32.windll.kernel32.LoadLibraryA(f"{settings['dll_folder']}\\{name}".encode("mbcs")):
            raise ServerError(f"{name} cannot be loaded.")
        self._activate = win32.WinDLL(name, winmode=0).XLPyDLLActivateAuto  # by its bare name, as VBA declares it
        self._command = f'"{settings["python"]}" {arguments} $(CLSID)'.encode("mbcs")

    def connect(self) -> Variant:
        """Return the server's IDispatch, which the caller must release. The server is started if need be."""
        server = Variant()
        if self._activate(byref(server), self._command, _START_IF_NEEDED):
            raise ServerError(f"Python did not start. {from_variant(server)}")
        return server

    def call(self, module: str, function: str, *arguments: object) -> object:
        """Call a function in the server, and return its value. A failure raises `ServerError`."""
        server = self.connect()
        given = (Variant * 3)(*map(to_variant, (arguments, function, module)))  # COM takes the last one first
        no_interface = (ctypes.c_byte * 16)()
        member = c_long()
        result = Variant()
        failure = _Failure()
        names = (ctypes.c_wchar_p * 1)("CallUDF")
        packed = _Arguments(ctypes.addressof(given), None, len(given), 0)
        answers = byref(result), byref(failure), byref(c_uint())
        try:
            status = _run(server, _GET_IDS_OF_NAMES, no_interface, names, 1, _ENGLISH, byref(member))
            if not status:
                status = _run(
                    server, _INVOKE, member, no_interface, _ENGLISH, _METHOD_OR_PROPERTY, byref(packed), *answers
                )
            if status:
                raise ServerError(failure.description or f"COM error {status & 0xFFFFFFFF:#x}")
            return from_variant(result)
        finally:
            for variant in (*given, result, server):
                win32.windll.oleaut32.VariantClear(byref(variant))


def _run(server: Variant, place: int, *arguments: Any) -> int:
    """Call the method at a place in the server's table, and return COM's status, which is 0 for success."""
    methods = ctypes.cast(server.pointer, ctypes.POINTER(ctypes.POINTER(c_void_p)))[0]
    kinds = [c_long if isinstance(argument, int | c_long) else c_void_p for argument in arguments]
    return int(win32.WINFUNCTYPE(c_long, c_void_p, *kinds)(methods[place])(server.pointer, *arguments))
