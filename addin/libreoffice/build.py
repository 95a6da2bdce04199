"""The .oxt, generated from the function registry."""

import json
import sys
import zlib
from collections.abc import Sequence
from importlib import resources
from xml.sax.saxutils import escape

from anchorsheet import __version__

from ...udfs.function import Function, Parameter
from ..archive import pack
from ..interpreter import FLAGS

FILE_NAME = "anchorsheet.oxt"
IDENTIFIER = "org.anchorsheet.calc"
# A saved .ods names each function as SERVICE.method, so neither may ever change.
SERVICE = "org.anchorsheet.Functions"
INTERFACE = "org.anchorsheet.XFunctions"
JOB = "org.anchorsheet.Rebind"
WORKER = "anchorsheet.addin.libreoffice.worker"

_SEPARATE_ARGUMENTS = 50
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_MEDIA_TYPES = {
    "functions.idl": "uno-typelibrary;type=RDB",
    "component.py": "uno-component;type=Python",
    "rebind.py": "uno-component;type=Python",
    "CalcAddIns.xcu": "configuration-data",
    "Jobs.xcu": "configuration-data",
}


def build_extension(functions: Sequence[Function], python: str = sys.executable) -> bytes:
    """Return an extension whose functions are computed by the anchorsheet installed in `python`."""
    return pack({**_parts(functions, python), "description.xml": _description(extension_version(functions, python))})


def extension_version(functions: Sequence[Function], python: str = sys.executable) -> str:
    """Return anchorsheet's version and a checksum of the contents, by which `doctor` knows a stale extension."""
    return f"{__version__}.{zlib.crc32(json.dumps(_parts(functions, python)).encode())}"


def _parts(functions: Sequence[Function], python: str) -> dict[str, str]:
    return {
        "META-INF/manifest.xml": _manifest(),
        # LibreOffice reads IDL source wherever it reads a compiled type library, so no SDK is needed.
        "functions.idl": _interface(functions),
        "CalcAddIns.xcu": _names_and_help(functions),
        "Jobs.xcu": _job_on_opening(),
        "component.py": resources.files(__package__).joinpath("component.py").read_text(encoding="utf-8"),
        "rebind.py": resources.files(__package__).joinpath("rebind.py").read_text(encoding="utf-8"),
        "settings.json": json.dumps(_settings(functions, python), indent=1),
    }


def _settings(functions: Sequence[Function], python: str) -> dict[str, object]:
    return {
        "command": [python, *FLAGS, "-m", WORKER],
        "service": SERVICE,
        "job": JOB,
        "interface": INTERFACE,
        "functions": {
            _method(function): {
                "name": function.name,
                "repeats": function.repeats,
                "spills": function.spills,
                "explains": function.is_status,
            }
            for function in functions
        },
    }


def _method(function: Function) -> str:
    """Return a function's name in IDL, which is strict about underscores: `anchorNcb` for ANCHOR_NCB."""
    first, *rest = function.name.lower().split("_")
    return first + "".join(word.capitalize() for word in rest)


def _parameters(function: Function) -> tuple[Parameter, ...]:
    """Return a function's parameters as Calc is told them.

    In an array formula Calc steps through a range in the repeating argument cell by cell, so that comes last.
    """
    if function.repeats and function.spills:
        return function.parameters + function.parameters[-1:] * _SEPARATE_ARGUMENTS
    return function.parameters


def _interface(functions: Sequence[Function]) -> str:
    *modules, name = INTERFACE.split(".")
    methods = []
    for function in functions:
        # To Calc `any` is an optional argument, and a last `sequence<any>` is any number of them.
        kinds = ["any"] * len(_parameters(function))
        if function.repeats:
            kinds[-1] = "sequence<any>"
        parameters = ", ".join(f"[in] {kind} p{index}" for index, kind in enumerate(kinds))
        result = "sequence< sequence<any> >" if function.spills else "any"
        methods.append(f"  {result} {_method(function)}({parameters});\n")
    opening = "".join(f"module {module} {{ " for module in modules)
    return f"{opening}interface {name} {{\n{''.join(methods)}}};{' };' * len(modules)}\n"


def _node(name: str, children: Sequence[str] = (), **texts: str) -> str:
    properties = "".join(
        f'<prop oor:name="{key}"><value xml:lang="en-US">{escape(text)}</value></prop>' for key, text in texts.items()
    )
    return f'<node oor:name="{name}" oor:op="replace">{properties}{"".join(children)}</node>\n'


def _group(name: str, nodes: Sequence[str]) -> str:
    return f'<node oor:name="{name}">\n{"".join(nodes)}</node>'


def _names_and_help(functions: Sequence[Function]) -> str:
    nodes = []
    for function in functions:
        parameters = [
            _node(f"p{index}", DisplayName=parameter.name, Description=parameter.help)
            for index, parameter in enumerate(_parameters(function))
        ]
        nodes.append(
            _node(
                _method(function),
                ['<prop oor:name="Category"><value>Add-In</value></prop>', _group("Parameters", parameters)],
                DisplayName=function.name,
                Description=function.summary,
                CompatibilityName=function.name,  # the name in an .xlsx
            )
        )
    return _configuration("CalcAddIns", _group("AddInInfo", [_node(SERVICE, [_group("AddInFunctions", nodes)])]))


def _job_on_opening() -> str:
    job = _node(JOB, [f'<prop oor:name="Service"><value>{JOB}</value></prop>'])
    # "fuse" keeps the jobs that others have on this event.
    event = f'<node oor:name="OnLoadFinished" oor:op="fuse">{_group("JobList", [_node(JOB)])}</node>'
    return _configuration("Jobs", _group("Jobs", [job]) + _group("Events", [event]))


def _configuration(name: str, content: str) -> str:
    return (
        f'{_XML}<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="{name}"'
        f' oor:package="org.openoffice.Office">{content}</oor:component-data>\n'
    )


def _manifest() -> str:
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{name}" manifest:media-type="application/vnd.sun.star.{kind}"/>\n'
        for name, kind in _MEDIA_TYPES.items()
    )
    namespace = 'xmlns:manifest="http://openoffice.org/2001/manifest"'
    return f"{_XML}<manifest:manifest {namespace}>\n{entries}</manifest:manifest>\n"


def _description(version: str) -> str:
    return (
        f'{_XML}<description xmlns="http://openoffice.org/extensions/description/2006">\n'
        f'<identifier value="{IDENTIFIER}"/>\n<version value="{version}"/>\n'
        '<display-name><name lang="en">anchorsheet</name></display-name>\n</description>\n'
    )
