"""The connections in a file: a schedule, a sheet of names and values, or one of our filled templates."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.forms import plain
from anchorsheet.inputs.forms.title_block import read_title
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping, Rule, in_their_order
from anchorsheet.inputs.mapping.schedule import in_own_inputs
from anchorsheet.inputs.tables.anchor_column import require_anchor
from anchorsheet.inputs.tables.table import NoTable, Table
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.topics import REACTIONS
from anchorsheet.messages.message import Message, joined
from anchorsheet.messages.reading import ProjectFile, ScheduleText
from anchorsheet.project.file_sheets import OpenedSheet
from anchorsheet.project.project_sheet import ProjectSheet, complete, extra_columns
from anchorsheet.project.survey import Survey, survey
from anchorsheet.results.outcome import Outcome


@dataclass(eq=False)
class Project:
    """The connections in a file, sheet by sheet.

    `kind` is calculator, connector, schedule or results; a user's own sheet of names and values is a calculator.
    """

    path: Path
    kind: str
    catalog: Catalog
    parts: list[ProjectSheet] = field(default_factory=list)
    # Those of project, job, by, checked, date and revision that the file gives.
    title: dict[str, str] = field(default_factory=dict)
    # The user's own columns, which no result depends on.
    extra_columns: list[str] = field(default_factory=list)
    # For each sheet that was passed over, a sentence that says why.
    skipped: list[Message] = field(default_factory=list)
    # The engineer's mapping, and those of its rules that this file has a use for.
    mapping: Mapping = NO_MAPPING
    rules_used: list[Rule] = field(default_factory=list)

    @cached_property
    def outcomes(self) -> list[Outcome]:
        """The outcome of each row or form, in the file's order."""
        return list(self.stream())

    def stream(self) -> Iterator[Outcome]:
        """Yield the outcomes, worked out one at a time and not kept."""
        for part in self.parts:
            yield from part.check(self.catalog)


def read_project(
    path: Path | str,
    catalog: Catalog | None = None,
    defaults: Entries | None = None,
    ignore: Collection[str] = (),
    reactions: Sequence[Path | str] | Path | str = (),
    mapping: Mapping | Path | str | None = None,
) -> Project:
    """Read the connections in a file. Only a fault of the whole file is raised.

    `defaults` are inputs for the connections that leave them blank. `ignore` names columns and sheets as comments.
    `reactions` are an analysis program's exports; any that are pasted into the file are found by themselves.
    `mapping` says what the file's headings and notes mean; so does a sheet of the file that is named Mapping.
    """
    catalog = catalog or load_catalog()
    if isinstance(ignore, str):
        ignore = [ignore]
    if isinstance(reactions, str | Path):
        reactions = [reactions]
    file = survey(Path(path), catalog, defaults or {}, ignore, reactions, mapping)
    project = Project(file.path, file.kind, catalog, skipped=[*file.skipped], mapping=file.mapping)
    project.rules_used = [*file.rules_used]
    for opened, content in file.contents:
        rows = content.header_number - 1 if isinstance(content, Table) else len(opened.sheet.rows)
        project.title = read_title(opened.sheet, rows) | project.title
        if not isinstance(content, NoTable):
            project.parts.append(part_of(file, opened, content, catalog))
    _require_connections(file, project.parts)
    is_a_schedule = any(isinstance(part.content, Table) for part in project.parts)
    project.kind = file.kind or ("schedule" if is_a_schedule else "calculator")
    for part in project.parts:
        part.one_of_many = len(project.parts) > 1
        project.rules_used += part.rules_used
    project.rules_used = in_their_order(file.mapping, project.rules_used)
    project.extra_columns = list(dict.fromkeys(name for part in project.parts for name in extra_columns(part)))
    project.parts += file.exports.given_to(project.parts)
    project.skipped += file.exports.skipped
    return project


def part_of(
    file: Survey, opened: OpenedSheet, content: Table | plain.Form | Refusal, catalog: Catalog, whole: bool = True
) -> ProjectSheet:
    """Return a sheet of connections with its mapping applied. If `whole`, a fault of the whole sheet refuses it."""
    mapping = file.mapping
    defaults = file.defaults | file.criteria
    from_elsewhere = file.notes_for(opened)
    if isinstance(content, Table):
        try:
            content.notes.take(from_elsewhere)
            content = in_own_inputs(content, catalog, mapping, defaults)
            if whole and "anchor" not in defaults:
                require_anchor(content)
        except Refusal as refusal:
            content = refusal
    part = ProjectSheet(opened.title, opened.sheet.name, content, opened.sheet.decimal, defaults)
    complete(part, opened.sheet, mapping, from_elsewhere)
    if whole and isinstance(content, plain.Form) and content.notes:
        elsewhere = {each for _, each in from_elsewhere.doubts}
        refusing = part.open_doubts(part.inputs(catalog)[0]).refusing
        faults = [each.text for each in refusing if each not in elsewhere]
        if faults:
            part.content = Refusal(joined(faults, "\n"))
    return part


def _require_connections(file: Survey, parts: Sequence[ProjectSheet]) -> None:
    """Refuse a file of which no sheet can be read, with the likeliest reason."""
    faults = [part.content for part in parts if isinstance(part.content, Refusal)]
    if len(faults) < len(parts):
        return
    if faults:
        raise faults[0]
    if len(file.contents) == 1:
        [(_, content)] = file.contents
        if isinstance(content, NoTable):
            raise content
    if file.exports.tables:
        raise Refusal(ScheduleText.REACTIONS(table=file.path.name, advice=REACTIONS.advice))
    raise Refusal(ProjectFile.EMPTY_FILE(file=file.path.name))
