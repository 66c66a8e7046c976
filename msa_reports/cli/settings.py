"""The command `settings`."""

from dataclasses import asdict

from msa_reports.cli.output import print_table, say
from msa_reports.core.version import SETTINGS_NAME


def settings() -> None:
    """Show the settings in force, and where they are kept."""
    from msa_reports.workflows.settings import find_settings, home

    values = asdict(find_settings())
    own, files = home() / SETTINGS_NAME, values.pop("files")
    say(f"Your settings: {own}{'' if own in files else ' (not there yet)'}")
    say(f"The project's: {next((file for file in files if file != own), 'none in or above this folder')}")
    print_table(
        [
            [f"  {name}", ", ".join(map(str, value)) if isinstance(value, tuple) else str(value)]
            for name, value in values.items()
            if value
        ]
    )
