"""The reports of a run, for each command that writes them: in the terminal, on GitHub Actions, and as files."""

import argparse
import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..errors import UsageError
from ..output import FORMATS, STANDARD_OUTPUT, ReportOptions, ensure_report_path, needs_scene, write_report
from ..output.files import cannot_write, is_device
from ..output.terminal import print_results
from ..results import ModelResult
from ..text import Language, Text
from . import discard_output, say
from .check_flags import REPORTS
from .progress import ProgressBar

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls")


class Reporting:
    """For the flags that `add_report_flags` declares."""

    def __init__(self, flags: argparse.Namespace, language: Language) -> None:
        self._flags, self._language = flags, language
        self._options = ReportOptions(language, flags.bcf_version, not flags.no_geometry, flags.bcf_all)
        self._reports = [(name, path) for name in REPORTS if (path := getattr(flags, name)) is not None]
        if flags.report_dir is not None:
            self._reports += [(name, str(Path(flags.report_dir, each.file_name))) for name, each in FORMATS.items()]
        self.needs_scene = any(needs_scene(name, self._options) for name, _ in self._reports)
        self.output_is_taken = any(path == STANDARD_OUTPUT for _, path in self._reports)

    def prepare(self, inputs: Iterable[str | Path | None]) -> None:
        """Refuse, before the work starts, a report that cannot be written or that would replace one of `inputs`."""
        if (folder := self._flags.report_dir) is not None:
            try:
                Path(folder).mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise cannot_write(folder, error) from None
        taken = {os.path.realpath(path): "" for path in inputs if path}
        for name, path in self._reports:
            ensure_report_path(name, path)
            target = path if path == STANDARD_OUTPUT else os.path.realpath(path)
            if taken.setdefault(target, name) != name and (path == STANDARD_OUTPUT or not is_device(Path(path))):
                raise UsageError(
                    Text(
                        f"{path} is already used by this run. Give --{name} another file.",
                        f"{path} はこの実行の別の入出力に使われています。--{name} には別のファイルを指定してください。",
                    )
                )
            if Path(path).suffix.lower() in _WORKBOOKS:
                say(_no_workbook(name, path), self._language)

    def report(self, results: Sequence[ModelResult]) -> None:
        try:
            self._print(results)
        except BrokenPipeError:
            discard_output()  # Its reader has seen enough, but the reports and the exit status are still wanted.
        with ProgressBar(self._language) as bar:
            for done, (name, path) in enumerate(self._reports):
                bar.update("reports", done, len(self._reports))
                write_report(name, path, results, self._options)

    def _print(self, results: Sequence[ModelResult]) -> None:
        flags, language = self._flags, self._language
        if self.output_is_taken and not flags.timings:
            unread = [result for result in results if result.exit_status == 2]
            print_results(unread, language, stream=sys.stderr, brief=True)
        else:
            stream = sys.stderr if self.output_is_taken or not any(result.rules for result in results) else sys.stdout
            forms = {name: getattr(flags, name) for name in ("brief", "full", "verbose", "timings")}
            print_results(results, language, stream=stream, **forms)
        if os.environ.get("GITHUB_ACTIONS") == "true" and not flags.no_annotations:
            self._tell_github(results)

    def _tell_github(self, results: Sequence[ModelResult]) -> None:
        from ..output.github import annotations, job_summary

        workspace = Path(os.environ.get("GITHUB_WORKSPACE") or Path.cwd())
        for command in annotations(results, self._language, workspace):
            print(command, file=sys.stderr if self.output_is_taken else sys.stdout)
        if summary := os.environ.get("GITHUB_STEP_SUMMARY"):
            with Path(summary).open("a", encoding="utf-8", errors="replace") as stream:
                stream.write(job_summary(results, self._language))


def _no_workbook(format: str, path: str) -> Text:
    better = f"--csv {Path(path).with_suffix('.csv')}"
    return Text(
        f"Warning: {path} will be {format.upper()}, not an Excel workbook. For a table that Excel opens, use {better}.",
        f"警告: {path} の中身は {format.upper()} で、Excel のブックではありません。"
        f"Excel で開くには {better} と指定してください。",
    )
