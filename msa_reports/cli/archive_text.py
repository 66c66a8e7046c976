"""What the archive's commands print for people."""

import textwrap
from typing import TYPE_CHECKING

from msa_reports.cli.output import print_table, say

if TYPE_CHECKING:
    from msa_reports.workflows.archive_results import ArchivedRecord, ArchivePolicy, DueRecord, RecordHistory

WIDTH = 100
_NARROWEST = 10


def spoken(name: str) -> str:
    return name.replace("_", " ")


def counted(count: int, one: str, several: str = "") -> str:
    return f"{count} {one if count == 1 else several or one + 's'}"


def status(record: "ArchivedRecord") -> str:
    return spoken(record.standing if record.state == "current" else record.state)


def summary(record: "ArchivedRecord") -> str:
    remarks = [spoken(record.verdict), *({status(record)} - {"valid"})]
    return f"{record.id} revision {record.revision}, {', '.join(remarks)}"


def print_records(records: "list[ArchivedRecord]") -> None:
    """A revision that is no proof says so below its verdict."""
    rows = [["Id", "Rev", "Kind", "Part", "Gage", "Measured", "Limits", "Verdict"]]
    for one in records:
        verdict = spoken(one.verdict) + ("" if status(one) == "valid" else f"\n({status(one)})")
        subject = [one.part_number or one.part or "", ", ".join(one.gages), one.measured or ""]
        rows.append([one.id, str(one.revision), one.kind, *subject, one.limits, verdict])
    print_wrapped(rows, (2, 3, 4, 6, 7))


def print_history(shown: "RecordHistory") -> None:
    record = shown.record
    say(summary(record), state=record.verdict if status(record) == "valid" else "altered")
    signed = (
        f"{one['role']}: {one['signer']}{' (named by the archive)' * one['vouched']}"
        for one in record.signatures
    )
    facts = {
        "Kind": record.kind,
        "Part": ", ".join(filter(None, (record.part_number, record.part))),
        "Measured": record.measured,
        "Limits": f"{record.limits}, version {record.limits_version}",
        "Signed": "\n".join(signed) or "no",
        "Awaits": ", ".join(record.missing_roles),
        "Reason": record.reason,
        "File": record.pdf,
    }
    print_wrapped([[name, value] for name, value in facts.items() if value], (1,))
    rows = [["No.", "Characteristic", "Gage", "Standards, certificates", "Verdict"]]
    for one in record.characteristics:
        equipment = [one["gage_id"] or one["gage_name"] or "", ", ".join(one["certificates"])]
        rows.append([one["number"] or "", one["name"], *equipment, spoken(one["verdict"])])
    say()
    print_wrapped(rows, (1, 2, 3))
    rows = [["Entry", "Time (UTC)", "Action", "Rev", "Verdict", "Limits", "Reason"]]
    for step in shown.history:
        what = [step["time"][:16].replace("T", " "), spoken(step["action"]), str(step["revision"])]
        rows.append(
            [str(step["entry"]), *what, spoken(step["verdict"]), step["limits"], step["reason"] or ""]
        )
    say()
    print_wrapped(rows, (5, 6))
    if shown.events:
        say()
        events = [[event[key] for key in ("date", "gage", "what", "note")] for event in shown.events]
        print_wrapped([["Date", "Gage", "Event", "Note"], *sorted(events)], (1, 3))


def print_due(items: "list[DueRecord]") -> None:
    rows = [["Id", "Part", "Gage", "Why"]]
    for item in items:
        record, why = item.record, [reason["text"] for reason in item.reasons]
        if record.standing == "to_be_repeated" and record.reason:
            why.append(f"({record.reason})")
        rows.append(
            [record.id, record.part_number or record.part or "", ", ".join(record.gages), "\n".join(why)]
        )
    print_wrapped(rows, (1, 2, 3))


def print_policy(policy: "ArchivePolicy") -> None:
    rows = [
        [role, one["name"], one["valid_until"], one["fingerprint"][:16]]
        for role, certificates in policy.roles.items()
        for one in certificates
    ]
    if rows:
        print_wrapped([["Role", "Certificate", "Valid until", "SHA-256 begins"], *rows], (1,))
    else:
        say("The archive demands no signatures.")
    if policy.different_signers:
        say("Each role needs a different signer.")


def print_wrapped(rows: list[list[str]], flexible: tuple[int, ...]) -> None:
    """Narrows the widest of the `flexible` columns until the table fits. No text is cut off."""
    cells = [[cell.splitlines() or [""] for cell in row] for row in rows]
    widths = [max(len(line) for cell in column for line in cell) for column in zip(*cells, strict=True)]
    widths = [min(width, WIDTH) if index in flexible else width for index, width in enumerate(widths)]
    for _ in range(sum(widths) + 2 * (len(widths) - 1) - WIDTH):
        widest = max(flexible, key=widths.__getitem__)
        widths[widest] -= widths[widest] > _NARROWEST
    lines = []
    for row in cells:
        wrapped = [_wrapped(cell, width) for cell, width in zip(row, widths, strict=True)]
        height = max(map(len, wrapped))
        lines += [[cell[at] if at < len(cell) else "" for cell in wrapped] for at in range(height)]
    print_table(lines)


def _wrapped(lines: list[str], width: int) -> list[str]:
    return [
        piece
        for line in lines
        for piece in ([line] if len(line) <= width else textwrap.wrap(line, width, break_on_hyphens=False))
    ]
