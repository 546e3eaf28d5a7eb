"""The `vocabulary` key of packs and of the config."""

from datetime import date

import pytest
from samples import MINIMAL, write, write_pack, write_yaml

import pcfcheck
from pcfcheck.workspace.allowed_paths import AllowedPaths
from pcfcheck.workspace.config import find_config
from pcfcheck.workspace.selection import Selection

SWEDISH = {
    "words": {"footprint": "klimatavtryck, koldioxidavtryck", "delivered_to": ["leveransort"]},
    "choices": {"boundary": {"cradle-to-gate": "vagga till grind"}},
    "units": {"piece": "styck", "ton": ["tonn"]},
}


def test_the_words_of_each_pack_and_then_of_the_config_reach_the_headings(tmp_path):
    write_yaml("base.yaml", {"id": "base", "version": "1", "extends": "pcf-core", "vocabulary": SWEDISH})
    pack = write_pack(extends="base.yaml", fields={"lot": {"type": "string"}}, vocabulary={"words": {"lot": "parti"}})
    write_yaml("pcfcheck.yaml", {"pack": pack, "vocabulary": {"words": {"lot": ["sats"]}}})
    selection = Selection([], find_config(None), date(2026, 12, 21), AllowedPaths())
    assert selection.vocabulary("footprint", selection.choices("a.csv", tmp_path)).added_words == (
        SWEDISH,
        {"words": {"lot": "parti"}, "choices": {}, "units": {}},
        {"words": {"lot": ["sats"]}, "choices": {}, "units": {}},
    )


@pytest.mark.parametrize("file", ["pcfcheck.yaml", "buyer.yaml"])
@pytest.mark.parametrize(
    ("section", "entry", "says"),
    [
        ("words", "footprnt: avtryck", 'no term or field. Did you mean "footprint"?'),
        ("words", "footprint: avtryck,, spår", "an empty word"),
        ("words", "footprint: '*'", "an empty word"),
        ("words", "footprint: []", "an empty word"),
        ("words", "footprint: {a: b}", "is not valid"),
        ("choices", "product: {oil: olja}", "no field with choices"),
        ("choices", "boundary: {cradle-to-gat: grind}", 'Did you mean "cradle-to-gate"?'),
        ("units", "pice: styck", 'no unit. Did you mean "piece"?'),
    ],
)
def test_a_faulty_entry_is_refused_at_its_line(file, section, entry, says):
    is_pack = file == "buyer.yaml"
    write(file, f"vocabulary:\n  {section}:\n    {entry}\n" + "id: buyer\nversion: 1\n" * is_pack)
    with pytest.raises(pcfcheck.PcfcheckError) as caught:
        pcfcheck.check(MINIMAL, pack=file if is_pack else None)
    finding = caught.value.finding
    assert says in str(caught.value)
    assert (finding.location.file, finding.location.line) == (file, 3)
    assert finding.rule == ("setup/broken-pack" if is_pack else "setup/broken-config")
