"""Reads the pages of the manual, and follows them as a reader would.

A fenced block with `title="PATH"` is a file that the reader saves. A line that starts with `msa-reports` is a
command. After `$ `, the lines beneath it are its output, in which `...` stands for any text. A comment after
a `print(...)` is what that prints.
"""

import io
import re
import shlex
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

import openpyxl
import pytest

from msa_reports.cli import main

ROOT = Path(__file__).parent.parent.parent
PAGES = ["README.md", *sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("docs/**/*.md"))]

_BLOCK = re.compile(
    r'^```(?P<language>\w*)(?: title="(?P<title>[^"]+)")?\n(?P<fenced>(?s:.*?))^```$'
    r"|(?<=\n\n)(?P<indented> {4}.*\n(?:\n* {4}.*\n)*)",
    re.MULTILINE,
)
_COMMAND = re.compile(r"^(\$ )?msa-reports (.*)\n?", re.MULTILINE)


@dataclass(frozen=True)
class Block:
    language: str
    title: str | None
    text: str


@dataclass(frozen=True)
class Command:
    line: str
    shown: str | None

    @property
    def arguments(self):
        return shlex.split(self.line.partition(" > ")[0], comments=True)


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def prose_of(page):
    return _BLOCK.sub("", text_of(page))


def blocks_of(page):
    return [
        Block(found["language"] or "", found["title"], found["fenced"] or textwrap.dedent(found["indented"]))
        for found in _BLOCK.finditer(text_of(page))
    ]


def commands_in(block):
    _, *pieces = _COMMAND.split(block.text)
    triples = zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True)
    return [
        Command(line, beneath if prompt and beneath.strip() else None) for prompt, line, beneath in triples
    ]


def rows_of(page, header):
    """The cells of the table whose first line starts with `header`, that line included."""
    text = text_of(page)
    head, _, *body = text[text.index(f"\n{header}") + 1 :].partition("\n\n")[0].splitlines()
    return [[cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]] for line in (head, *body)]


def names_in(cell):
    return re.findall(r"`([^`]+)`", cell)


def shows(shown, printed):
    """Line breaks and blanks follow the terminal's width, and Windows prints paths with backslashes."""
    pieces = (re.escape(" ".join(piece.split())) for piece in shown.split("..."))
    return re.fullmatch(".*".join(pieces), " ".join(printed.replace("\\", "/").split())) is not None


def save(block):
    path = Path(block.title)
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix != ".xlsx":
        path.write_text(block.text, encoding="utf-8")
        return
    book = openpyxl.load_workbook(path)
    (column,) = (cells[1:] for cells in book.active.columns if cells[0].value == "Value")
    for cell, reading in zip(column, block.text.split(), strict=True):
        cell.value = float(reading)
    book.save(path)


def run_command(command, status=0):
    output = io.StringIO()
    with redirect_stdout(output), redirect_stderr(output), pytest.raises(SystemExit) as stopped:
        main(command.arguments)
    told = f"msa-reports {command.line}\n{output.getvalue()}"
    assert (stopped.value.code or 0) == status, told
    assert command.shown is None or shows(command.shown, output.getvalue()), told


def run_python(block, names):
    with redirect_stdout(io.StringIO()) as output:
        exec(block.text, names)
    shown = re.findall(r"^print\(.*\)  # (.*)$", block.text, re.MULTILINE)
    assert shows("...".join(["", *shown, ""]), output.getvalue()), block.text + output.getvalue()
    return output.getvalue()


def follow(page, statuses=None):
    """Does what the page says, in the working folder. `statuses` has each exit status that is not 0."""
    names = {}
    for block in blocks_of(page):
        if block.title:
            save(block)
        elif block.language == "python":
            run_python(block, names)
        for command in commands_in(block):
            run_command(command, (statuses or {}).get(command.line, 0))
