"""What the reports cost: as the findings grow to a million.

Run it from the project's root: python benchmarks/reports.py
"""

import io
import shutil
import sys
import tempfile
import time
from pathlib import Path

from measuring import ROOT

from ifccheck.output import ReportOptions, write_report
from ifccheck.output.terminal import print_results


def timed(work, *arguments, **options):
    start = time.perf_counter()
    work(*arguments, **options)
    return time.perf_counter() - start


def many_findings(folder, count):
    sys.path.insert(0, str(ROOT / "tests"))
    from support.report_samples import crowded

    results = [crowded(count)]
    figures = [f"terminal {timed(print_results, results, 'en', stream=io.StringIO()):.1f} s"]
    for format in ("json", "csv", "html", "bcf"):
        path = folder / f"{count}.{format}"
        seconds = timed(write_report, format, path, results, ReportOptions())
        figures.append(f"{format} {seconds:.1f} s, {path.stat().st_size / 1e6:.1f} MB")
    print(f"{count:,} findings: {'; '.join(figures)}")


def in_the_browser(path):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        opening = timed(page.goto, path.as_uri()) + timed(page.wait_for_selector, "html.ready")
        filtering = timed(page.select_option, "#filter-storey", "3階")
        searching = timed(page.fill, "#search", "#4016") + timed(page.wait_for_selector, "#shown:text-matches('^1 of')")
    print(f"  in Chromium: opens in {opening:.1f} s, filters in {filtering:.2f} s, searches in {searching:.2f} s")


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        many_findings(folder, 100_000)
        if shutil.which("chromium"):
            in_the_browser(folder / "100000.html")
        many_findings(folder, 1_000_000)


if __name__ == "__main__":
    main()
