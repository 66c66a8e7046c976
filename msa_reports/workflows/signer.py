"""Chooses the key and signs with it."""

import getpass
import os
from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from msa_reports.core.errors import Error, Problem, RefusedError
from msa_reports.record.manifest import Manifest
from msa_reports.record.model import Record
from msa_reports.render.phrases import missing_text
from msa_reports.render.wording import Wording
from msa_reports.workflows.settings import home

if TYPE_CHECKING:
    from msa_reports.signing.keys import SigningKey
    from msa_reports.signing.revocation import Sources
    from msa_reports.signing.timestamps import TimestampServer

PASSWORD_VARIABLE = "MSA_REPORTS_KEY_PASSWORD"


def password_from_environment() -> str | None:
    return os.environ.get(PASSWORD_VARIABLE)


class Signer:
    """`key` is a PKCS#12 file or a pkcs11: address. Without it, the personal key, made on first use.

    `timestamp` is a server's address, `module` a PKCS#11 library, and `revocation` files or addresses.
    """

    def __init__(
        self,
        key: str | Path | None = None,
        password: Callable[[], str | None] = password_from_environment,
        timestamp: str | None = None,
        module: Path | None = None,
        revocation: Iterable[str | Path] = (),
    ) -> None:
        self._source, self._password, self._module = key, password, module
        self._timestamp, self._revocation = timestamp, tuple(revocation)
        self._failure: Error | None = None

    @property
    def _on_card(self) -> bool:
        return str(self._source).lower().startswith("pkcs11:")

    @property
    def needs_only_its_key(self) -> bool:
        """No card, server or list: a copy of the key can then sign in another process."""
        return not (self._on_card or self._timestamp or self._revocation)

    @cached_property
    def key(self) -> "SigningKey":
        """A failure is remembered: a wrong PIN, tried again for each report, would lock the card."""
        if self._failure is None:
            try:
                return self._unlock()
            except Error as error:
                self._failure = error
        raise self._failure

    def _unlock(self) -> "SigningKey":
        from msa_reports.signing.keys import load_key, personal_key

        if not self._source:
            return personal_key(home(), _user_name(), datetime.now(UTC))
        if self._on_card:
            from msa_reports.signing.cards import card_key

            return card_key(str(self._source), self._module, self._password)
        return load_key(Path(self._source), self._password)

    @cached_property
    def services(self) -> tuple["TimestampServer | None", "Sources | None"]:
        from msa_reports.signing.revocation import Sources
        from msa_reports.signing.timestamps import TimestampServer

        return (
            TimestampServer(self._timestamp) if self._timestamp else None,
            Sources(self._revocation) if self._revocation else None,
        )

    def signed(self, pdf: bytes, record: Record | Manifest, role: str, source: str) -> bytes:
        """A document that is not a study gives its manifest in place of a record."""
        from msa_reports.render.look import languages
        from msa_reports.render.stamp import stamp_pdf
        from msa_reports.signing.sign import sign_pdf

        if isinstance(record, Record):
            refuse_draft(record, "signed", source)
        language = record.presentation.language if isinstance(record, Record) else record.language
        now, words = datetime.now(UTC), Wording(language if language in languages() else "en")
        try:
            return sign_pdf(
                pdf, role, self.key, now, partial(stamp_pdf, self.key.name, now, words), *self.services
            )
        except Error as error:
            raise error.at(source) from None


def refuse_draft(record: Record, action: str, source: str) -> None:
    if record.draft:
        lacking = dict.fromkeys(
            missing_text(one, Wording()) for result in record.results for one in result.missing
        )
        cause = f"A draft cannot be {action}. It lacks: {'; '.join(lacking)}."
        raise RefusedError(Problem(cause, "Complete the spec and build again.", source))


def _user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "Personal key"
