"""`ifccheck PATH...`"""

from .check_flags import parse_flags


def run(arguments: list[str]) -> int:
    flags = parse_flags(arguments)
    # Imported only now, so that --help is quick.
    from .check_run import CheckRun

    return CheckRun(flags).run()
