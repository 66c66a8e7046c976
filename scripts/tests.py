"""Installs the development tools into .venv, and runs every check. Arguments are passed on to pytest."""

import sys

from installation import PROGRAMS, install, run


def main() -> int:
    install("dev")
    checks = {
        "ruff check": (),
        "ruff format": ("--check",),
        "mypy": (),
        "lint-imports": (),
        "pytest": ("--quiet", "--numprocesses", "auto", *sys.argv[1:]),
    }
    failed = []
    for name, arguments in checks.items():
        print(f"\n== {name}", flush=True)
        program, *words = name.split()
        if not run(PROGRAMS / program, *words, *arguments):
            failed.append(name)
    if failed:
        print(f"\nFailed: {', '.join(failed)}.", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
