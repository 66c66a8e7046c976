"""Compiles measurement system analysis studies into signed PDF/A records.

The names in `__all__` are the public API. Every module below this one is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from msa_reports.core.version import VERSION as __version__

if TYPE_CHECKING:
    from msa_reports.core.errors import Error, InputError, Problem, RefusedError
    from msa_reports.core.verdicts import Verdict
    from msa_reports.record.dossier import Coverage, Dossier
    from msa_reports.record.reevaluation import MovedLimit, Reevaluation
    from msa_reports.workflows.api import (
        build,
        certificate,
        check,
        export,
        selftest,
        sign,
        timestamp,
        verify,
    )
    from msa_reports.workflows.archive_api import Archive
    from msa_reports.workflows.archive_results import (
        Added,
        ArchivedRecord,
        ArchivePolicy,
        ArchiveVerification,
        DueRecord,
        GageEvent,
        RecordHistory,
    )
    from msa_reports.workflows.built import Built
    from msa_reports.workflows.check import Result
    from msa_reports.workflows.dossier.api import dossier
    from msa_reports.workflows.export.run import Exported
    from msa_reports.workflows.frames import study, to_frame
    from msa_reports.workflows.new.api import Started, new
    from msa_reports.workflows.plan.api import Plan, plan
    from msa_reports.workflows.plan.forecast import PlannedDesign
    from msa_reports.workflows.reference import (
        LimitDifference,
        catalogue,
        diff_limits,
        list_limits,
        schema,
        show_limits,
    )
    from msa_reports.workflows.selftest.outcome import Selftest
    from msa_reports.workflows.study_input import StudyInput
    from msa_reports.workflows.verify import Verification

__all__ = [
    "Added",
    "Archive",
    "ArchivePolicy",
    "ArchiveVerification",
    "ArchivedRecord",
    "Built",
    "Coverage",
    "Dossier",
    "DueRecord",
    "Error",
    "Exported",
    "GageEvent",
    "InputError",
    "LimitDifference",
    "MovedLimit",
    "Plan",
    "PlannedDesign",
    "Problem",
    "RecordHistory",
    "Reevaluation",
    "RefusedError",
    "Result",
    "Selftest",
    "Started",
    "StudyInput",
    "Verdict",
    "Verification",
    "__version__",
    "build",
    "catalogue",
    "certificate",
    "check",
    "diff_limits",
    "dossier",
    "export",
    "list_limits",
    "new",
    "plan",
    "schema",
    "selftest",
    "show_limits",
    "sign",
    "study",
    "timestamp",
    "to_frame",
    "verify",
]

# Imported on first use, so that a command loads only what it needs.
_HOMES = {
    "core.errors": ("Error", "InputError", "Problem", "RefusedError"),
    "core.verdicts": ("Verdict",),
    "workflows.api": (
        "build",
        "certificate",
        "check",
        "export",
        "selftest",
        "sign",
        "timestamp",
        "verify",
    ),
    "record.reevaluation": ("MovedLimit", "Reevaluation"),
    "workflows.archive_api": ("Archive",),
    "workflows.archive_results": (
        "Added",
        "ArchivedRecord",
        "ArchivePolicy",
        "ArchiveVerification",
        "DueRecord",
        "GageEvent",
        "RecordHistory",
    ),
    "workflows.built": ("Built",),
    "workflows.check": ("Result",),
    "workflows.export.run": ("Exported",),
    "workflows.frames": ("study", "to_frame"),
    "workflows.reference": (
        "LimitDifference",
        "catalogue",
        "diff_limits",
        "list_limits",
        "schema",
        "show_limits",
    ),
    "workflows.selftest.outcome": ("Selftest",),
    "workflows.study_input": ("StudyInput",),
    "workflows.new.api": ("Started", "new"),
    "workflows.plan.api": ("Plan", "plan"),
    "workflows.plan.forecast": ("PlannedDesign",),
    "workflows.dossier.api": ("dossier",),
    "record.dossier": ("Coverage", "Dossier"),
    "workflows.verify": ("Verification",),
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{home}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
