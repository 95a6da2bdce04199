"""A progress bar for long runs, where a person is watching."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from anchorsheet.running.progress import Progress, no_progress, steps_shown_by


@contextmanager
def progress_bar(wanted: bool = True) -> Iterator[Progress]:
    """Give the function that shows progress in the block. It shows nothing unless errors go to a terminal."""
    if not (wanted and sys.stderr.isatty()):
        yield no_progress
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bars:
        tasks: dict[str, progress.TaskID] = {}
        steps: dict[str, progress.TaskID] = {}

        def show(stage: str, done: int, total: int | None) -> None:
            if stage not in tasks:
                for earlier in tasks.values():
                    bars.update(earlier, total=1, completed=1)
                tasks[stage] = bars.add_task(stage, total=total)
            bars.update(tasks[stage], completed=done, refresh=total is None)

        def show_step(step: str, done: int, total: int | None) -> None:
            """Show a long step, such as one connection's load cases, on a line under its stage while it lasts."""
            if step not in steps:
                steps[step] = bars.add_task(f"  {step}", total=total)
            bars.update(steps[step], completed=done)
            if done == total:
                bars.remove_task(steps.pop(step))

        with steps_shown_by(show_step):
            yield show
