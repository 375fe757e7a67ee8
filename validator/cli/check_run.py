"""One run of the main command: find the models, check them, weigh the findings, report."""

import argparse
import datetime
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from msgspec.structs import replace

from ..errors import UsageError
from ..file_names import relative_to
from ..output.files import ensure_writable, write_atomically
from ..packs.spec import as_list
from ..repository.baseline import Baseline
from ..repository.config import Choices, Configs
from ..repository.config_notices import with_config_notices
from ..repository.discovery import is_pattern, models_in
from ..repository.jobs import Checkers, Job, limits_from, settings_for
from ..repository.waivers import waive
from ..results import Invocation, ModelResult, with_verdict
from ..text import Text, did_you_mean, nearest
from ..yaml_file import parse_documents, place_of
from . import COMMANDS, say
from .language import choose_language, errors_in
from .progress import ProgressBar
from .reporting import Reporting

_MOST_NAMED = 5


class CheckRun:
    def __init__(self, flags: argparse.Namespace) -> None:
        """Whatever can be refused is refused here, before the work starts."""
        self._flags = flags
        self._configs = Configs(flags.config, not flags.no_config, limits_from(dict(flags.limit)))
        self._excluded: list[str] = []
        self._models = self._find_models()
        self._language = choose_language(flags.lang or self._configs.of([*self._models, *self._excluded][0]).spec.lang)
        with errors_in(self._language):
            self._reporting = Reporting(flags, self._language)
            self._baselines = self._open_baselines()
            self._recording = None if flags.write_baseline is None else Baseline(flags.write_baseline, must_exist=False)
            self._jobs = list(self._make_jobs())
            baselines = [baseline.path for baseline in self._baselines.values()]
            self._reporting.prepare([*self._models, flags.config, flags.write_baseline, *baselines, *(flags.ids or ())])
            if self._recording:
                ensure_writable(self._recording.path)

    def run(self) -> int:
        if not self._models:
            # A hook passes whatever is staged, so this is no mistake.
            names = ", ".join(self._excluded[:_MOST_NAMED]) + (", ..." if len(self._excluded) > _MOST_NAMED else "")
            text = Text(
                f"Nothing was checked: the config file excludes {names}.",
                f"設定ファイルで除外されているため、検査していません: {names}",
            )
            say(text, self._language)
            return 0
        with errors_in(self._language):
            with ProgressBar(self._language) as bar:
                results = self._weighed(self._check(bar))
            self._reporting.report(results)
        return max(result.exit_status for result in results)

    def _find_models(self) -> list[str]:
        models: dict[str, str] = {}
        empty = []
        for argument in self._flags.paths:
            found = models_in(argument)
            empty += [] if found else [argument]
            for model in found:
                config = self._configs.of(model)
                if config.covers(config.spec.exclude, model):
                    self._excluded.append(model)
                else:
                    models.setdefault(os.path.normcase(os.path.realpath(model)), model)
        first = self._flags.paths[0]
        if (
            not os.path.lexists(first)
            and not is_pattern(first)
            and (command := nearest(first, ("check", *COMMANDS), 0.8))
        ):
            unknown = Text(
                f"No file or command is named '{first}'.", f"「{first}」というファイルもコマンドもありません。"
            )
            raise UsageError(unknown + did_you_mean(f"ifccheck {command}"))
        names = ", ".join(empty or self._flags.paths)
        nothing = Text(
            f"No .ifc or .ifczip file to check in {names}.", f"{names} に検査する IFC ファイルがありません。"
        )
        if not models and (empty or not self._excluded):
            raise UsageError(nothing)
        if empty:
            say(nothing, choose_language(self._flags.lang))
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
        scene = self._reporting.needs_scene
        for model in self._models:
            yield Job(model, settings_for(model, self._configs.of(model), choices, dict(flags.limit)), scene)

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
        results = with_config_notices(results, self._configs)
        if self._recording:
            self._recording.record(results)
            write_atomically(self._recording.path, self._recording.content())
        weighed = []
        for job, result in zip(self._jobs, results, strict=True):
            result = replace(result, invocation=self._invocation(job))
            if result.rules and (baseline := self._recording or self._baselines.get(result.path)):
                result = baseline.compare(result, alone=len(results) == 1)
            weighed.append(with_verdict(result) if result.rules else result)
        return weighed

    def _invocation(self, job: Job) -> Invocation:
        flags, choices, config = self._flags, job.settings.choices, self._configs.of(job.path)
        passed_on = [f"--mvd={pack}" for pack in as_list(choices.mvd or "ifc")]
        given = {"encoding": choices.encoding, "lang": flags.lang}
        passed_on += [f"--{name}={value}" for name, value in given.items() if value]
        passed_on += [f"--config={flags.config}"] if flags.config else ["--no-config"] if flags.no_config else []
        configured = tuple("--" + key.replace("_", "-") for key in config.fix_flags(job.path))
        file = relative_to(place_of(config.yaml).file, Path.cwd()) if config.yaml else ""
        return Invocation(tuple(passed_on), configured, file)
