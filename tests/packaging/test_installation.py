"""A machine without Pango gets it, or the line that installs it. No real installer runs here."""

import importlib.util
from pathlib import Path
from types import SimpleNamespace

import pytest


@pytest.fixture
def machine():
    """The set-up script on a machine that lacks Pango until apt installs it, and the commands that it ran."""

    def machine(manager, *, user_id=1000):
        path = Path(__file__).parents[2] / "scripts" / "installation.py"
        spec = importlib.util.spec_from_file_location("installation", path)
        script, commands = importlib.util.module_from_spec(spec), []
        spec.loader.exec_module(script)
        script.os = SimpleNamespace(geteuid=lambda: user_id)
        script.shutil = SimpleNamespace(which=lambda name: name == manager)
        script.run = lambda *command: commands.append(command) or True
        script._works = lambda *_: any("libpango-1.0-0" in command for command in commands)
        return script, commands

    return machine


def test_root_gets_pango_from_apt(machine):
    script, commands = machine("apt-get", user_id=0)
    script._install_pango()
    assert "update" in commands[0]
    assert {"install", "libpangoft2-1.0-0", "libharfbuzz-subset0"} <= set(commands[1])
    script._install_pango()
    assert len(commands) == 2


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        ("apt-get", "sudo apt-get install libpango-1.0-0"),
        ("dnf", "sudo dnf install pango"),
        (None, "conda env create --file environment.yml"),
    ],
)
def test_others_get_the_line_to_run(machine, manager, line):
    script, commands = machine(manager)
    with pytest.raises(SystemExit, match=line):
        script._install_pango()
    assert commands == []
