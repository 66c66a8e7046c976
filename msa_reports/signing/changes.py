"""What may follow a signature: further signatures, timestamps and validation data.

Everything that signing is allowed to touch is taken out of both revisions. What is left must be equal.

pyHanko's own difference analysis serves forms in general. It accepts a new visible signature field
anywhere on a page, filled-in form fields and rewritten metadata, so it is not used.
"""

from collections.abc import Collection, Mapping
from typing import Any

import pikepdf

from msa_reports.signing.metadata import check_metadata
from msa_reports.signing.snapshot import AlteredError, Box, Ref, Snapshot, Stream, as_text
from msa_reports.signing.validation_data import validation_data

_TRAILER_BOOKKEEPING = {
    *("/Size", "/Prev", "/ID", "/Info"),
    *("/Type", "/W", "/Index", "/Length", "/Filter", "/DecodeParms"),
}
_CATALOG_BOOKKEEPING = {"/DSS", "/Extensions", "/Version", "/Metadata"}
# An appearance is always fitted into the box's /Rect, which is not among these.
_SET_BY_SIGNING = {"/V", "/AP", "/AS", "/MK", "/DA", "/Ff", "/Lock"}
_INVISIBLE_FIELD = _SET_BY_SIGNING | {"/FT", "/T", "/TU", "/Type", "/Subtype", "/F", "/Rect", "/P"}
_LOCKED_FLAG = 128


def check_changes(old: Snapshot, new: Snapshot, written: Collection[Ref]) -> None:
    """Raises AlteredError unless `new`, which wrote the objects `written`, adds only what is allowed."""
    filled, added = _new_signatures(old, new)
    signs = bool(filled or added)
    form = old.dictionary(old.catalog.get("/AcroForm"))
    # Some programs give the form default fonts when they first sign it.
    form_keys = {"/SigFlags"} | ({"/DR", "/DA"} - form.keys() if signs else set())
    before, after = _fixed_part(old, filled, (), form_keys), _fixed_part(new, filled, added, form_keys)
    fixed = before.reachable(before.trailer)
    if before.trailer != after.trailer:
        raise AlteredError("The document was replaced after signing.")
    if changed := {ref for ref in fixed if before.objects[ref] != after.objects.get(ref)}:
        raise AlteredError(f"{_describe(old, changed)} after signing.")

    rewritable = (old.reachable(old.trailer) - fixed) | {old.trailer["/Root"], *old.page_tree(), *filled}
    known = {ref.number for ref in old.objects}
    if any(ref.number in known and ref not in rewritable for ref in written):
        raise AlteredError("A part of the document was defined again after signing.")
    check_metadata(old, new)

    had, has = validation_data(old), validation_data(new)
    if not had <= has:
        raise AlteredError("Validation data was removed after signing.")
    if not signs:
        unused = set(written) - new.reachable(new.trailer)
        store = new.catalog.get("/DSS")
        stores = store != old.catalog.get("/DSS") or not new.reachable(store).isdisjoint(written)
        if not (has and stores) or any(_is_content(new.objects[ref]) for ref in unused):
            raise AlteredError("Something other than a signature or validation data was added after signing.")


def locking_box(document: Snapshot, role: str) -> Box | None:
    """The box whose signature forbids signing `role` (ISO 32000-1, 12.8.2), if there is one."""
    return next((box for box in document.boxes() if _locks(document, box, role)), None)


def _new_signatures(old: Snapshot, new: Snapshot) -> tuple[set[Ref], set[Ref]]:
    """The existing boxes that were signed, and the invisible fields that were added."""
    earlier = {box.ref: box for box in old.boxes()}
    later = {box.ref: box for box in new.boxes()}
    for ref, box in earlier.items():
        if box.signature is not None and (ref not in later or later[ref].signature != box.signature):
            raise AlteredError(f"The signature in the box '{box.role}' was removed or replaced.")
    filled, added = set(), set()
    roles = [box.role for box in later.values()]
    for ref, box in later.items():
        if ref not in earlier:
            if ref in old.objects or roles.count(box.role) > 1 or not _is_invisible_signature(new, box):
                raise AlteredError(f"The signature box '{box.role}' was added after signing.")
            added.add(ref)
        elif box.signature is not None and earlier[ref].signature is None:
            if box.holds_timestamp:
                raise AlteredError(
                    f"The box '{box.role}' was filled with a timestamp, which names no signer."
                )
            filled.add(ref)
        else:
            continue
        if not box.holds_timestamp and (lock := locking_box(old, box.role)):
            raise AlteredError(f"The box '{box.role}' was signed although '{lock.role}' had locked it.")
    return filled, added


def _is_invisible_signature(document: Snapshot, box: Box) -> bool:
    def is_point(rectangle: Any) -> bool:
        corners = document.array(rectangle)
        return len(corners) == 4 and corners[:2] == corners[2:]

    field = document.dictionary(box.ref)
    appearances = map(document.resolve, document.dictionary(field.get("/AP")).values())
    return (
        box.signature is not None
        and field.keys() <= _INVISIBLE_FIELD
        and field.get("/Subtype") == "/Widget"
        and is_point(field.get("/Rect"))
        and all(isinstance(form, Stream) and is_point(form.entries.get("/BBox")) for form in appearances)
    )


def _locks(document: Snapshot, box: Box, role: str) -> bool:
    for reference in document.array((box.signature or {}).get("/Reference")):
        lock = document.dictionary(document.dictionary(reference).get("/TransformParams"))
        names = [str(pikepdf.String(document.resolve(name))) for name in document.array(lock.get("/Fields"))]
        if lock.get("/P") == 1 or lock.get("/Action") in (
            "/All",
            "/Include" if role in names else "/Exclude",
        ):
            return True
    return False


def _fixed_part(
    document: Snapshot, filled: Collection[Ref], added: Collection[Ref], form_keys: Collection[str]
) -> Snapshot:
    """The document without what this step of signing may change.

    The form and the lists of fields and annotations are copied into their owners. If anything else refers
    to the originals, they stay reachable from there, and so must not change.
    """

    def kept(array: Any) -> tuple[Any, ...]:
        return tuple(item for item in document.array(array) if not (isinstance(item, Ref) and item in added))

    objects = dict(document.objects)
    catalog = _without(document.catalog, _CATALOG_BOOKKEEPING)
    form = _without(document.dictionary(catalog.get("/AcroForm")), form_keys)
    catalog["/AcroForm"] = form | {"/Fields": kept(form.get("/Fields"))}
    objects[document.trailer["/Root"]] = as_text(catalog)
    for ref in document.page_tree():
        page = document.dictionary(objects[ref])
        objects[ref] = page | {"/Annots": kept(page.get("/Annots"))}
    for ref in filled:
        field = as_text(_without(objects[ref], _SET_BY_SIGNING))
        objects[ref] = field | {"/F": field.get("/F", 0) | _LOCKED_FLAG}
    return Snapshot(_without(document.trailer, _TRAILER_BOOKKEEPING), objects)


def _without(entries: Mapping[str, Any], keys: Collection[str]) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if key not in keys}


def _is_content(value: Any) -> bool:
    """As opposed to the file's own scaffolding: tables, containers and the lengths of streams."""
    if isinstance(value, Stream):
        return value.entries.get("/Type") not in ("/XRef", "/ObjStm")
    return not isinstance(value, int)


def _describe(document: Snapshot, changed: set[Ref]) -> str:
    catalog = document.catalog
    pages = document.page_tree()
    if changed & document.reachable(document.dictionary(catalog.get("/Names")).get("/EmbeddedFiles")):
        return "An attachment was changed"
    for box in document.boxes():
        if box.ref in changed or changed & document.reachable(document.dictionary(box.ref).get("/AP")):
            return f"The signature box '{box.role}' was changed"
    if changed & document.reachable(tuple(pages)):
        return "The content or annotations of a page were changed"
    return "The structure of the document was changed"
