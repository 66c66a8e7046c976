"""The program's name and version, as records state them."""

NAME = "msa-reports"
VERSION = "0.1.0"
SETTINGS_NAME = f"{NAME}.yaml"
