"""Installs the program into .venv, builds the signed examples into reports/, and verifies them."""

import argparse
import sys

from installation import PROGRAMS, PYTHON, ROOT, install, run


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    install("run")
    program = (PYTHON, "-m", "msa_reports")
    if not run(*program, "build", "study_specs", "--out", "reports", "--sign"):
        return 1
    if not run(*program, "verify", "reports"):
        return 1
    print(f"\nThe reports are in {ROOT / 'reports'}. The program is {PROGRAMS / 'msa-reports'}.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
