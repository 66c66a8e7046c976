"""Which files of a folder are studies."""

import pytest

from msa_reports import InputError, check
from msa_reports.loading.folders import expand_specs

STUDY = "kind: type1\ncharacteristic: {upper: 1}\ndata: r.csv"


@pytest.mark.parametrize(
    ("studies", "others"),
    [
        ({"a.yaml": STUDY, "sub/B.YML": STUDY, "replaced/c.yaml": STUDY}, {".git/a.yaml": STUDY}),
        ({"a.yaml": STUDY}, {"l.yaml": "name: L\nextends: booklet10-2019", "unused.yaml": "gage: {id: 1}"}),
        ({"a.yaml": "id: A\nextends: b.yaml"}, {"b.yaml": "kind: type1\ndata: r.csv"}),
        ({"a.yaml": "extends: b.yaml\ndata: r.csv"}, {"b.yaml": "kind: type1\ncharacteristic: {upper: 1}"}),
        ({"draft.yaml": STUDY, "variant.yaml": "extends: draft.yaml\nlimits: aiag-msa4"}, {}),
        ({"misspelt.yaml": "kind: type1\nID: 1\nData: r.csv"}, {}),
        ({"broken.yaml": "kind: [", "empty.yaml": "", "orphan.yaml": "extends: gone.yaml"}, {}),
        ({"a.yaml": "extends: b.yaml", "b.yaml": "extends: a.yaml"}, {}),
    ],
)
def test_no_study_is_passed_over(tmp_path, studies, others):
    for name, text in (studies | others).items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    assert sorted(expand_specs([tmp_path, tmp_path])) == sorted(tmp_path / name for name in studies)


def test_a_linked_folder_is_searched_once(tmp_path, write_study):
    study = write_study()
    (tmp_path / "all").mkdir()
    try:
        (tmp_path / "all/line").symlink_to(study.parent, target_is_directory=True)
        (tmp_path / "all/again").symlink_to(tmp_path / "all", target_is_directory=True)
    except OSError:
        pytest.skip("This account cannot make links.")
    assert list(expand_specs([tmp_path / "all"])) == [tmp_path / "all/line/study.yaml"]


def test_a_folder_without_studies_is_an_error(tmp_path):
    with pytest.raises(InputError, match="holds no study"):
        check(tmp_path)


def test_one_bad_study_does_not_stop_the_others(write_study):
    write_study("a.yaml", kind="typ1")
    with pytest.raises(InputError, match="Did you mean 'type1'") as caught:
        check(write_study("b.yaml", id="B").parent)
    assert [result.id for result in caught.value.completed] == ["B"]
