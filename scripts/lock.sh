#!/usr/bin/env bash
# Pins every dependency, for all platforms, in requirements/. Needs uv. Pass --upgrade for newer versions.
set -euo pipefail
cd "$(dirname "$0")/.."
mkdir -p requirements
pin() { uv pip compile --quiet --universal --python-version 3.11 --generate-hashes --no-header --no-annotate "$@"; }
pin pyproject.toml --all-extras --group dev --output-file requirements/dev.lock "$@"
pin pyproject.toml --constraint requirements/dev.lock --output-file requirements/run.lock "$@"
