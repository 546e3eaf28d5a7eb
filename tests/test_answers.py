"""Denials and placeholders are no answer. The phrases are model-labelled."""

import pytest
from samples import COMPLIANT, MINIMAL, only, rules_of, table, write, write_pack

import pcfcheck

OFFSET = COMPLIANT | {"compensation": "0.15", "remaining_emissions": "1.00"}
DENIALS = """
No PCR | none applied | no evidence available | Evidence not available | We have no certificate | PCR: none | (none)
No PCR exists for waxes | Not yet available, expected 2027 | None. The broker has them | available upon request
<document> | kein Nachweis vorhanden | Nachweis liegt nicht vor | wird nachgereicht | Aucun justificatif | sans objet
Pas de certificat | non disponible | No aplica | sin certificado | nessuna prova disponibile | non applicabile
geen bewijs | n.v.t. | niet van toepassing | não se aplica | sem comprovante | brak dowodu | nie dotyczy
无 | 暂无相关证明 | 不适用 | 未使用PCR | 該当なし | 証明書はありません | PCRなし | 未取得
"""
ANSWERS = """
No. 2025-0417 | No 2025-0417 | Certificate No. 117 | Certificate no: VCS 117 | Certificate No VCS-117 | Nr. 0417
Non-woven fabrics PCR | No-till project Kenya | Nordic registry 117 | Sin Chew Forest Project | No certificado 117
Gold Standard 117, no expiry | Verra retirement, not yet audited | <https://example.org/117> | certificate
无锡林业碳汇项目 | 未来の森プロジェクト | 不二製油 証明書 117 | Zertifikat Nr. 117 | Brakel forest fund
Pas-de-Calais forest | N.V. Bosfonds | Sin El Fil landfill gas
"""


def phrases(text):
    return [each.strip() for line in text.strip().splitlines() for each in line.split("|")]


def rules_broken(record, pack="fuchs-supplier"):
    return rules_of(only(pcfcheck.check(record, pack=pack).records))


@pytest.mark.parametrize("text", phrases(DENIALS))
def test_a_denial_is_no_evidence(text):
    assert rules_broken(OFFSET | {"compensation_evidence": text}) == ["fuchs-supplier/compensation-has-evidence"]


@pytest.mark.parametrize("text", phrases(ANSWERS))
def test_a_name_or_number_is_evidence_though_it_holds_a_word_of_denial(text):
    assert rules_broken(OFFSET | {"compensation_evidence": text}) == []


@pytest.mark.parametrize(
    ("field", "text"),
    [("supplier", "<your company>"), ("facility", "keine Angabe"), ("delivered_to", "none"), ("pcr", "<rule>")],
)
def test_a_required_text_that_names_nothing_is_missing_and_is_quoted(field, text):
    finding = only(only(pcfcheck.check(COMPLIANT | {field: text}, pack="fuchs-supplier").records).findings)
    assert finding.rule == f"fuchs-supplier/{field}.required"
    assert finding.message.endswith(f'is missing. "{text}" is no answer.')


def test_a_denial_answers_a_question_that_asks_for_no_name():
    assert rules_broken(COMPLIANT | {"pcr": "No PCR applied", "methodology_document": "keine"}) == []
    assert rules_broken(MINIMAL | {"allocation": "pcr", "pcr": "No PCR applied"}, "pcf-core") == [
        "pcf-core/pcr-allocation-names-its-rule"
    ]


def test_a_long_table_finds_its_placeholder():
    rows = [MINIMAL | {"product": "<product>" if at == 70 else f"Wax <{at} ppm"} for at in range(99)]
    records = pcfcheck.check(write("long.csv", table(*rows))).records
    assert [each.name for each in records if each.verdict == "fail"] == ["<product>"]


@pytest.mark.parametrize("fields", [{"pcr": {}}, {"pcf_total": {"required": True}}])
def test_needs_name_is_refused_where_it_could_do_nothing(fields):
    pack = write_pack(fields={name: spec | {"meta": {"needs_name": True}} for name, spec in fields.items()})
    with pytest.raises(pcfcheck.PcfcheckError, match="only for a required text"):
        pcfcheck.load_pack(pack)
