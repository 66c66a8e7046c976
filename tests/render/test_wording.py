import re
from collections import Counter

import yaml

from msa_reports.core.trees import dotted, leaves
from msa_reports.render.catalogues import PACKAGE, catalogue
from msa_reports.render.look import shipped_templates
from msa_reports.studies.registry import all_kinds


def test_no_entry_hides_another():
    trees = [yaml.load(path.read_bytes(), yaml.BaseLoader) for path in PACKAGE.rglob("en.yaml")]
    counts = Counter(dotted(key) for tree in trees for key, _ in leaves(tree))
    assert [key for key, count in counts.items() if count > 1] == []


def test_every_kind_has_its_labels():
    needed = set()
    for kind in all_kinds():
        needed |= {f"{kind.name}.title", f"{kind.name}.subtitle"}
        needed |= {f"figure.{name}" for name in kind.judged} | {f"design.{name}" for name in kind.design}
        needed |= {f"method.{name}" for name in kind.method.model_fields}
    assert needed - catalogue("en").keys() == set()


def test_every_convention_that_is_a_word_has_its_wording():
    words = {word for kind in all_kinds() for word in choices(kind.method.model_json_schema())}
    assert sorted(word for word in words if f"choice.{word}" not in catalogue("en")) == []


def choices(schema):
    return [
        value for key, value in leaves(schema) if isinstance(value, str) and {"enum", "const"} & {*key[-2:]}
    ]


def test_every_key_that_a_template_names_exists():
    texts = (path.read_text(encoding="utf-8") for path in shipped_templates().rglob("*.j2"))
    named = {key for text in texts for key in re.findall(r"""\b(?:t|words)\("([\w.-]+)"[,)]""", text)}
    assert len(named) > 100 and named - catalogue("en").keys() == set()
