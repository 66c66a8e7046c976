"""Outside programs for the slow tests."""

import shutil
import subprocess

import pytest


@pytest.fixture(scope="session")
def execute():
    """Runs a program and returns its output. A missing one fails the test: a skip would pass unnoticed."""

    def execute(program, *arguments, **options):
        found = shutil.which(str(program))
        if found is None:
            pytest.fail(f"{program} is not installed. docs/install.md says where to get it.")
        command = [found, *map(str, arguments)]
        done = subprocess.run(
            command, capture_output=True, encoding="utf-8", errors="replace", check=False, **options
        )
        assert done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"
        return done.stdout

    return execute
