"""Sets up `.venv` and the system's libraries for the other scripts. Needs only Python itself."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")

# Pango lays out text, HarfBuzz cuts fonts down to the characters used, and Pango needs one system font.
DEBIAN_PACKAGES = ("libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0", "fonts-dejavu-core")
_PANGO_LINES = {
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "apk": "sudo apk add pango harfbuzz-subset font-dejavu",
    "brew": "brew install pango",
}
_LOADS_PANGO = "from weasyprint.text import ffi; raise SystemExit(ffi.harfbuzz_subset is None)"


def run(*command: object) -> bool:
    """Runs a program in the project's folder, and says whether it succeeded."""
    return subprocess.run([str(word) for word in command], cwd=ROOT, check=False).returncode == 0


def install(lock: str) -> None:
    """Installs `requirements/<lock>.lock`, the project and Pango, unless that was done before."""
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before any installer has checked the version)
        sys.exit("msa-reports needs Python 3.11 or later. Run this script with a newer Python.")
    stamp = VENV / "installed.txt"
    # The tools' lock holds all of the program's.
    if not (_works(PYTHON, "-c", "") and _text_of(stamp) in (_fingerprint(lock), _fingerprint("dev"))):
        _make_venv()
        stamp.unlink(missing_ok=True)
        print(f"Installing requirements/{lock}.lock into .venv. This takes a few minutes.", flush=True)
        _pip("--require-hashes", "--requirement", f"requirements/{lock}.lock")
        _pip("--no-deps", "--editable", ".")
        run(PYTHON, "-m", "compileall", "-q", "msa_reports")  # an editable install leaves that undone
        stamp.write_text(_fingerprint(lock), encoding="utf-8")
    _install_pango()


def _works(*command: object) -> bool:
    try:
        return subprocess.run(list(map(str, command)), capture_output=True, check=False).returncode == 0
    except OSError:
        return False


def _text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.is_file() else ""


def _fingerprint(lock: str) -> str:
    """Changes with the dependencies, and when the folder is moved."""
    sources = (ROOT / "requirements" / f"{lock}.lock", ROOT / "pyproject.toml")
    return hashlib.sha256(os.fsencode(ROOT) + b"".join(path.read_bytes() for path in sources)).hexdigest()


def _make_venv() -> None:
    if _works(PYTHON, "-m", "pip", "--version"):
        return
    # Debian and Ubuntu ship this part of Python as a package of its own.
    if not _works(sys.executable, "-c", "import ensurepip") and shutil.which("apt-get"):
        _apt_install(f"python3.{sys.version_info.minor}-venv")
    if _works(PYTHON, "-m", "ensurepip") or run(sys.executable, "-m", "venv", VENV):
        return
    sys.exit(f"Python could not set up {VENV}. Delete that folder, check your rights, and try again.")


def _pip(*arguments: str) -> None:
    if not run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *arguments):
        sys.exit("pip failed, as it says above. Check the network or proxy, and run this script again.")


def _install_pango() -> None:
    if _works(PYTHON, "-c", _LOADS_PANGO):
        return
    if shutil.which("apt-get"):
        _apt_install(*DEBIAN_PACKAGES)
        if _works(PYTHON, "-c", _LOADS_PANGO):
            return
        run(PYTHON, "-c", _LOADS_PANGO)
        sys.exit("Pango is installed, but Python cannot load it or HarfBuzz. See docs/install.md.")
    lines = (line for manager, line in _PANGO_LINES.items() if shutil.which(manager))
    if line := next(lines, None):
        sys.exit(f"Reports need Pango. Run this line, then this script again:\n\n    {line}")
    sys.exit(
        "Reports need Pango. This line installs it; docs/install.md has the next steps:\n\n"
        "    conda env create --file environment.yml"
    )


def _apt_install(*packages: str) -> None:
    """Asks for no password: where one is needed, the user gets the line to run."""
    is_root = os.geteuid() == 0
    if is_root or _works("sudo", "--non-interactive", "true"):
        print("Installing", *packages, "with apt.", flush=True)
        apt = [*(() if is_root else ("sudo",)), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        run(*apt, "update")
        if run(*apt, "install", "--yes", "--no-install-recommends", *packages):
            return
    line = f"sudo apt-get update && sudo apt-get install {' '.join(packages)}"
    sys.exit(f"System packages are missing. Run this line, then this script again:\n\n    {line}")
