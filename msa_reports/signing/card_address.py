"""The address of a key on a smart card or hardware security module (RFC 7512)."""

from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote_to_bytes

from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.signing.certificates import printable

_PATH = ("token", "manufacturer", "model", "serial", "slot-id", "object", "id", "type")


@dataclass(frozen=True)
class CardAddress:
    attributes: dict[str, bytes]
    module: Path

    def allows(self, name: str, *values: bytes) -> bool:
        return name not in self.attributes or self.attributes[name] in values


def parse_address(uri: str, module: Path | None) -> CardAddress:
    """Errors never repeat a value, which might be a PIN."""
    if "pin-value" in uri.lower() or "pin-source" in uri.lower():
        remedy = "Remove it, and set MSA_REPORTS_KEY_PASSWORD or type the PIN when asked."
        raise InputError(Problem("A key's address must not hold a PIN or its source.", remedy))
    path, _, query = uri.partition(":")[2].partition("?")
    attributes: dict[str, bytes] = {}
    for parts, known in ((path.split(";"), _PATH), (query.split("&"), ("module-path",))):
        for name, equals, value in (part.partition("=") for part in parts if part):
            if not equals or name in attributes:
                remedy = "Write each part once, as in pkcs11:token=NAME;object=NAME?module-path=FILE."
                raise InputError(Problem("The key's address is malformed.", remedy))
            if name not in known:
                cause = f"The key's address cannot have '{printable(name)}' at this place."
                raise InputError(Problem(cause, suggest(name, known)))
            attributes[name] = unquote_to_bytes(value)
    if attributes.get("type", b"private") not in (b"private", b"cert"):
        raise InputError(Problem("The address names something other than a private key.", "Remove 'type'."))
    if named := attributes.get("module-path"):
        module = Path(named.decode(errors="replace"))
    if module is None:
        remedy = "Add ?module-path=FILE to the address, or set 'pkcs11_module' in your settings."
        raise InputError(Problem("The card's PKCS#11 library is not named.", remedy))
    return CardAddress(attributes, module)
