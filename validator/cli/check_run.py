"""One run of the main command: find the models, check them, weigh the findings, report."""

import argparse
import datetime
import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..errors import UsageError
from ..output import FORMATS, STANDARD_OUTPUT, ReportOptions, ensure_report_path, needs_scene, write_report
from ..output.files import cannot_write, ensure_writable, write_atomically
from ..output.terminal import print_results
from ..repository.baseline import Baseline
from ..repository.config import Choices, Configs
from ..repository.discovery import is_pattern, models_in
from ..repository.jobs import Checkers, Job, limits_from, settings_for
from ..repository.waivers import waive
from ..results import ModelResult, with_verdict
from ..text import Text, nearest
from ..yaml_file import parse_documents
from . import COMMANDS, discard_output, say
from .check_flags import REPORTS
from .language import choose_language
from .progress import ProgressBar


class CheckRun:
    def __init__(self, flags: argparse.Namespace) -> None:
        """Whatever can be refused is refused here, before the work starts."""
        self._flags = flags
        self._configs = Configs(flags.config, not flags.no_config, limits_from(dict(flags.limit)))
        self._models = self._find_models()
        self._language = choose_language(flags.lang or self._configs.of(self._models[0]).spec.lang)
        self._options = ReportOptions(self._language, flags.bcf_version, not flags.no_geometry)
        self._baselines = self._open_baselines()
        self._recording = None if flags.write_baseline is None else Baseline(flags.write_baseline, must_exist=False)
        self._jobs = list(self._make_jobs())
        self._reports = self._plan_reports()

    def run(self) -> int:
        with ProgressBar(self._language) as bar:
            results = self._weighed(self._check(bar))
        try:
            self._print(results)
        except BrokenPipeError:
            discard_output()  # Its reader has seen enough, but the reports and the exit status are still wanted.
        with ProgressBar(self._language) as bar:
            for done, (name, path) in enumerate(self._reports):
                bar.update("reports", done, len(self._reports))
                write_report(name, path, results, self._options)
        return max(result.exit_status for result in results)

    def _find_models(self) -> list[str]:
        models: dict[str, str] = {}
        empty = []
        for argument in self._flags.paths:
            found = models_in(argument)
            empty += [] if found else [argument]
            for model in found:
                config = self._configs.of(model)
                if not config.covers(config.spec.exclude, model):
                    models.setdefault(os.path.normcase(os.path.realpath(model)), model)
        first = self._flags.paths[0]
        if not os.path.lexists(first) and not is_pattern(first) and (command := nearest(first, COMMANDS, 0.8)):
            raise UsageError(f"No file or command is named '{first}'. Did you mean 'ifccheck {command}'?")
        names = ", ".join(empty or self._flags.paths)
        nothing = Text(f"No .ifc or .ifczip file to check in {names}.", f"{names} に検査するIFCファイルがありません。")
        if not models:
            raise UsageError(nothing)
        if empty:
            say(nothing, [f"--lang={self._flags.lang}"])
        return list(models.values())

    def _open_baselines(self) -> dict[str, Baseline]:
        """By model."""
        paths = {}
        for model in self._models if self._flags.write_baseline is None else ():
            config = self._configs.of(model)
            if self._flags.baseline is not None or config.spec.baseline:
                paths[model] = (
                    Path(self._flags.baseline) if self._flags.baseline else config.folder / (config.spec.baseline or "")
                )
        opened = {path: Baseline(path) for path in dict.fromkeys(paths.values())}
        return {model: opened[path] for model, path in paths.items()}

    def _make_jobs(self) -> Iterator[Job]:
        flags = self._flags
        choices = Choices(
            **{name: getattr(flags, name) for name in ("mvd", "ids", "select", "ignore", "fail_on", "encoding")},
            parameters={name: (parse_documents(text, "--parameter") or [None])[0] for name, text in flags.parameter},
        )
        asked = (name for name in REPORTS if flags.report_dir or getattr(flags, name))
        scene = any(needs_scene(name, self._options) for name in asked)
        for model in self._models:
            yield Job(model, settings_for(model, self._configs.of(model), choices, dict(flags.limit)), scene)

    def _plan_reports(self) -> list[tuple[str, str]]:
        flags = self._flags
        reports = [(name, path) for name in REPORTS if (path := getattr(flags, name)) is not None]
        if flags.report_dir is not None:
            try:
                Path(flags.report_dir).mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise cannot_write(flags.report_dir, error) from None
            reports += [(name, str(Path(flags.report_dir, each.file_name))) for name, each in FORMATS.items()]
        inputs = [*self._models, flags.config, flags.write_baseline, *(each.path for each in self._baselines.values())]
        taken = {os.path.realpath(path): "" for path in (*inputs, *(flags.ids or ())) if path}
        for name, path in reports:
            ensure_report_path(name, path)
            target = path if path == STANDARD_OUTPUT else os.path.realpath(path)
            if taken.setdefault(target, name) != name and target != os.devnull:
                raise UsageError(
                    Text(
                        f"{path} is already used by this run. Give --{name} another file.",
                        f"{path} は重複しています（--{name}）。",
                    )
                )
        if self._recording:
            ensure_writable(self._recording.path)
        return reports

    def _check(self, bar: ProgressBar) -> list[ModelResult]:
        if len(self._jobs) == 1:
            return [Checkers().check(self._jobs[0], bar.update)]
        from ..repository.batch import check_in_parallel, default_workers

        total = len(self._jobs)
        bar.update("models", 0, total)
        workers = self._flags.jobs or default_workers()
        return check_in_parallel(self._jobs, workers, lambda done: bar.update("models", done, total))

    def _weighed(self, results: Sequence[ModelResult]) -> list[ModelResult]:
        today = datetime.date.today()
        results = [waive(result, self._configs.of(result.path), today) for result in results]
        if self._recording:
            self._recording.record(results)
            write_atomically(self._recording.path, self._recording.content())
        weighed = []
        for result in results:
            if result.rules and (baseline := self._recording or self._baselines.get(result.path)):
                result = baseline.compare(result, alone=len(results) == 1)
            weighed.append(with_verdict(result) if result.rules else result)
        return weighed

    def _print(self, results: Sequence[ModelResult]) -> None:
        flags, language = self._flags, self._language
        output_is_taken = any(path == STANDARD_OUTPUT for _, path in self._reports)
        unread = [result for result in results if result.exit_status == 2]
        if output_is_taken and not flags.timings:
            print_results(unread, language, stream=sys.stderr, brief=True)
        else:
            stream = sys.stderr if output_is_taken or not any(result.rules for result in results) else sys.stdout
            print_results(
                results, language, stream=stream, brief=flags.brief, verbose=flags.verbose, timings=flags.timings
            )
        if os.environ.get("GITHUB_ACTIONS") == "true" and not flags.no_annotations:
            self._tell_github(results, output_is_taken)

    def _tell_github(self, results: Sequence[ModelResult], output_is_taken: bool) -> None:
        from ..output.github import annotations, job_summary

        workspace = Path(os.environ.get("GITHUB_WORKSPACE") or Path.cwd())
        for command in annotations(results, self._language, workspace):
            print(command, file=sys.stderr if output_is_taken else sys.stdout)
        if summary := os.environ.get("GITHUB_STEP_SUMMARY"):
            with Path(summary).open("a", encoding="utf-8", errors="replace") as stream:
                stream.write(job_summary(results, self._language))
