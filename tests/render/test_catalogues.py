import re

import pytest
import yaml

from msa_reports.core.messages import Message
from msa_reports.core.trees import dotted, leaves
from msa_reports.render import catalogues
from msa_reports.render.catalogues import PACKAGE, catalogue, languages
from msa_reports.render.language import gap_fault
from msa_reports.render.wording import Wording

ENGLISH_FILES = sorted(path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("en.yaml"))
TRANSLATED = [code for code in languages() if code != "en"]
GERMAN = Wording("de")


def entries(path):
    tree = yaml.load(path.read_bytes(), catalogues.LOADER) if path.exists() else {}
    return {dotted(key): text for key, text in leaves(tree)}


@pytest.mark.parametrize("code", TRANSLATED)
@pytest.mark.parametrize("file", ENGLISH_FILES)
def test_each_entry_is_translated_with_its_gaps(file, code):
    english, other = entries(PACKAGE / file), entries((PACKAGE / file).with_stem(code))
    assert sorted(english.keys() - other.keys()) == [], "missing"
    assert sorted(other.keys() - english.keys()) == [], "surplus"
    assert {key: fault for key in english if (fault := gap_fault(key, other[key], english[key]))} == {}


@pytest.mark.parametrize("code", TRANSLATED)
def test_no_translation_stands_alone(code):
    assert [path for path in PACKAGE.rglob(f"{code}.yaml") if not path.with_stem("en").exists()] == []


@pytest.mark.parametrize("code", languages())
def test_loading_by_section_finds_every_entry(code):
    whole = {key: text for path in PACKAGE.rglob(f"{code}.yaml") for key, text in entries(path).items()}
    assert dict(catalogue(code)) == whole


def test_one_entry_does_not_parse_every_file():
    catalogue.cache_clear()
    catalogues._parsed.cache_clear()
    assert catalogue("en")["format.decimal_mark"] == "."
    assert catalogues._parsed.cache_info().misses == 1


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("{count} {count:Teil|Teile} bei {x:.2f}", None),
        ("{count} bei {x:.3f}", "has the unknown gap {x:.3f}"),
        ("{count} bei {x.__class__:.2f}", "has the unknown gap {x.__class__:.2f}"),
        ("{count!r} bei {x:.2f}", "has the unknown gap {count!r}"),
        ("{count} {} {x:.2f}", "has the unknown gap {}"),
        ("{count}", "lacks the gap {x:.2f}"),
        ("{count} {x:.2f} {n:a|b}", "has a plural form for the unknown gap {n}"),
        ("{count} {x:.2f", "has a brace that is not part of a gap"),
    ],
)
def test_gaps_must_be_those_of_the_english_entry(text, fault):
    assert gap_fault("a.b", text, "{count} parts at {x:.2f}") == fault


def test_one_part_is_singular():
    said = [Wording()("finding.smaller_design", count=n, what="design.parts", asked=10) for n in (1, 2)]
    assert [re.search(r"has (\d \w+)", text)[1] for text in said] == ["1 part", "2 parts"]
    assert GERMAN("design.parts") == "Teile"


def test_german_numbers_dates_and_lists():
    assert GERMAN.number(-1.335, ".2f") == "−1,34"
    assert GERMAN.date("2026-03-04 10:15") == "04.03.2026 10:15"
    assert GERMAN("verdict.met", criteria=[1.5, 2]) == "Erfüllt: 1,5; 2."
    assert GERMAN("verdict.met", criteria=["A", "B"]) == "Erfüllt: A, B."
    assert Wording()("verdict.met", criteria=[1.5, 2]) == "Met: 1.5, 2."


def test_stored_english_is_translated():
    cause = Message("verdict.refused", {"cause": "The reading of part 3, appraiser A, trial 2 is missing."})
    assert GERMAN.say(cause) == "Nicht auswertbar: Der Messwert für Teil 3, Prüfer A, Messreihe 2 fehlt."
    assert GERMAN("due.approval", roles=["approved", "own_role"]).endswith(": Freigegeben, own_role.")
    filed = "Re-evaluated under acme 2.1. New drawing values: characteristic Bore 1.5, upper 6.02. See ECN 7."
    assert GERMAN.retold(filed, "reevaluation.filed_for_") == (
        "Neu bewertet nach acme 2.1. Neue Zeichnungswerte: Merkmal Bore 1.5; obere Grenze 6,02. See ECN 7."
    )
