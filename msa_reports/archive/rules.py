"""Whether a PDF may be filed, and as what. Nothing here touches the disk."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Literal

from msa_reports.archive.catalog import fold
from msa_reports.archive.model import Facts, Outcome, Policy, Revision, Signed, Standing
from msa_reports.core.errors import Problem, RefusedError


@dataclass(frozen=True)
class Decision:
    change: Literal["added", "revised", "signed"]
    facts: Facts
    revision: int
    missing_roles: tuple[str, ...]
    repeat_because: str | None

    @property
    def standing(self) -> Standing:
        if self.facts.draft or self.repeat_because is not None:
            return "to_be_repeated"
        return "awaiting_approval" if self.missing_roles else "valid"


def refused(cause: str, remedy: str) -> RefusedError:
    return RefusedError(Problem(cause, remedy))


def decide(
    facts: Facts, history: Sequence[Revision], policy: Policy, *, restore: bool, reevaluates: str | None
) -> Decision | None:
    """None if the archive already has all that this PDF brings."""
    if facts.draft and reevaluates is None:
        raise refused(f"'{facts.id}' is a draft.", "Complete the study and build it again.")
    current = history[-1] if history and history[-1].state == "current" else None
    if current and current.facts.content_hash == facts.content_hash:
        return None if reevaluates is not None else _further_signatures(facts, current, policy)
    if reevaluates is not None and (not current or current.facts.content_hash != reevaluates):
        cause = f"'{facts.id}' was revised or withdrawn while it was being re-evaluated."
        raise refused(cause, "Run the re-evaluation again.")
    for earlier in reversed(history):
        _check_owner(facts, earlier.facts)
    if not restore:
        _check_no_return(facts, history)
    missing = _check_signatures(facts, policy, may_lack=reevaluates is not None)
    # Calculating the same readings again does not repeat a study.
    repeat_because = current.repeat_because if current and reevaluates is not None else None
    return Decision("revised" if history else "added", facts, len(history) + 1, missing, repeat_because)


def _further_signatures(facts: Facts, current: Revision, policy: Policy) -> Decision | None:
    filed = {_key(each): each for each in current.facts.signatures}
    # Whoever was vouched for when their signature was filed stays so.
    signatures = tuple(
        filed[_key(each)] if _key(each) in filed and filed[_key(each)].vouched else each
        for each in facts.signatures
    )
    facts = replace(facts, signatures=signatures)
    brought = set(map(_key, signatures))
    missing = _missing_roles(facts, policy)
    if brought <= filed.keys():
        # The same signatures can complete an approval once the policy names their certificates.
        if brought != filed.keys() or not set(missing) < set(current.missing_roles):
            return None
    else:
        # Only a signature that did not count may give way, and only to one that does.
        approved = policy.roles.keys() - set(missing)
        lost = [each for key, each in filed.items() if key not in brought]
        if lost := [each for each in lost if each.vouched or each.role not in approved]:
            names = ", ".join(f"{each.signer} as '{each.role}'" for each in lost)
            raise refused(
                f"This copy of '{facts.id}' lacks signatures that the filed one has: {names}.",
                "Fetch the filed PDF with 'msa-reports archive get', sign that, and add it.",
            )
    _check_signatures(facts, policy, may_lack=bool(current.missing_roles))
    return Decision("signed", facts, current.revision, missing, current.repeat_because)


def _key(signature: Signed) -> tuple[str, str]:
    return signature.role, signature.fingerprint


def _missing_roles(facts: Facts, policy: Policy) -> tuple[str, ...]:
    vouched = {each.role for each in facts.signatures if each.vouched}
    return tuple(role for role, named in policy.roles.items() if not named or role not in vouched)


def _check_signatures(facts: Facts, policy: Policy, *, may_lack: bool) -> tuple[str, ...]:
    missing = _missing_roles(facts, policy)
    problems = [] if may_lack else [_lack(facts, role, policy) for role in missing]
    for one, other in combinations(facts.signatures if policy.different_signers else (), 2):
        same = one.fingerprint == other.fingerprint or fold(one.signer) == fold(other.signer)
        if same and one.role != other.role:
            cause = f"{one.signer} signed '{facts.id}' both as '{one.role}' and as '{other.role}'."
            problems.append(Problem(cause, "The archive demands a different signer for each role."))
    if problems:
        raise RefusedError(*problems)
    return missing


def _lack(facts: Facts, role: str, policy: Policy) -> Problem:
    if not policy.roles[role]:
        cause = f"The archive demands a signature as '{role}', but names no certificate for that role."
        return Problem(cause, "Add the signers' certificates to the archive's policy.")
    if signer := next((each.signer for each in facts.signatures if each.role == role), None):
        cause = f"{signer} signed '{facts.id}' as '{role}', but the archive does not trust them in that role."
        return Problem(cause, "Have it signed by someone whom the archive's policy names.")
    cause = f"'{facts.id}' lacks the signature as '{role}' that the archive demands."
    return Problem(cause, "Have it signed, and add it again.")


def _check_no_return(facts: Facts, history: Sequence[Revision]) -> None:
    remedy = "If it is to count again, add it with --restore."
    for earlier in reversed(history):
        if earlier.facts.content_hash == facts.content_hash:
            cause = f"This is revision {earlier.revision} of '{facts.id}', which was {earlier.state}."
            raise refused(cause, remedy)
    used = [(each.facts.limits, each.facts.limits_version) for each in history]
    if (facts.limits, facts.limits_version) in set(used) - set(used[-1:]):
        cause = (
            f"The limit set {facts.limits}, version {facts.limits_version}, was replaced for '{facts.id}' "
            f"by {used[-1][0]}, version {used[-1][1]}."
        )
        raise refused(cause, f"Build it with that set. {remedy}")


def _differ(*pairs: tuple[str | None, str | None]) -> bool:
    """The first pair that has both values decides: a number that both give outranks a name."""
    if decisive := next(((one, other) for one, other in pairs if one and other), None):
        return fold(decisive[0]) != fold(decisive[1])
    ones, others = ({fold(text) for text in side if text} for side in zip(*pairs, strict=True))
    return bool(ones and others and ones.isdisjoint(others))


def _other_gage(new: Outcome, old: Outcome) -> bool:
    return _differ((new.gage_id, old.gage_id), (new.gage_name, old.gage_name))


def _check_owner(new: Facts, old: Facts) -> None:
    remedy = "Give this study an id of its own."
    if new.id != old.id:
        cause = f"The id '{new.id}' differs only in case or spacing from '{old.id}' in the archive."
        raise refused(cause, f"Spell it the same for a new revision. Otherwise: {remedy.lower()}")
    if _differ((new.part_number, old.part_number), (new.part, old.part)):
        raise refused(f"The id '{new.id}' belongs to the part {old.part_number or old.part}.", remedy)
    groups = [(new.characteristics, old.characteristics)]
    for each in new.characteristics:
        namesakes = (o for o in old.characteristics if (o.name, o.number) == (each.name, each.number))
        groups.append(((each,), tuple(namesakes)))
    for news, olds in groups:
        if news and olds and all(_other_gage(one, other) for one in news for other in olds):
            raise refused(f"The id '{new.id}' belongs to the gage {olds[0].gage}.", remedy)
