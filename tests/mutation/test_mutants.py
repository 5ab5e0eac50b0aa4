import ast

from tests.mutation import mutants


def test_each_kind_of_change(tmp_path, monkeypatch):
    monkeypatch.setattr(mutants, "CODES", tmp_path)
    path = tmp_path / "rule.py"
    path.write_text('φ = least(a, 0.5) if a <= 100 else default("76 mm" if b else "0 mm")\n', encoding="utf-8")
    found = {mutant.name.split("«")[1].split("»")[0]: mutant.source.decode() for mutant in mutants.mutants_of(path)}
    assert set(found) == {"least → greatest", "0.5 → 0.51", "<= → >=", "<= → <", "100 → 102", "76 → 78", "0 → 1"}
    assert found["76 → 78"] == 'φ = least(a, 0.5) if a <= 100 else default("78 mm" if b else "0 mm")\n'


def test_every_mutant_of_the_codes_has_its_own_name_and_changes_what_it_marks():
    found = [mutant for path in mutants.CODES.rglob("*.py") for mutant in mutants.mutants_of(path)]
    assert len({mutant.name for mutant in found}) == len(found)
    for mutant in found:
        old = mutant.name.split("«")[1].split(" → ")[0]
        assert old in "least greatest min max <= >= == !=" or ast.literal_eval(old) >= 0
