"""`ifccheck PATH...`"""

import argparse

from .language import choose_language


def run(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="ifccheck")
    parser.add_argument("paths", nargs="+")
    for name in ("--mvd", "--ids", "--select", "--ignore"):
        parser.add_argument(name, action="append", default=[])
    for name in ("--lang", "--encoding", "--json", "--html", "--bcf", "--csv"):
        parser.add_argument(name)
    parser.add_argument("--bcf-version", default="2.1")
    parser.add_argument("--fail-on", default="error")
    parser.add_argument("--verbose", "-v", action="store_true")
    parser.add_argument("--timings", action="store_true")
    flags = parser.parse_args(arguments)

    from ..api import Checker
    from ..output import ReportOptions, needs_scene, write_report
    from ..output.terminal import print_results

    language = choose_language(flags.lang)
    options = ReportOptions(language=language, bcf_version=flags.bcf_version)
    reports = {name: path for name in ("json", "html", "bcf", "csv") if (path := getattr(flags, name))}
    checker = Checker(
        flags.mvd,
        ids=flags.ids,
        select=flags.select,
        ignore=flags.ignore,
        fail_on=flags.fail_on,
        encoding=flags.encoding,
    )
    results = [checker.check(path, scene=any(needs_scene(name, options) for name in reports)) for path in flags.paths]
    if "-" not in reports.values():
        print_results(results, language, verbose=flags.verbose, timings=flags.timings)
    for name, path in reports.items():
        write_report(name, path, results, options)
    return max(result.exit_status for result in results)
