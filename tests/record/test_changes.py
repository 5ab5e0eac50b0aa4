import copy
import json
from dataclasses import replace

import pytest

from calcgen.record.changes import compare
from tests.record.samples import OVERLOADED, record

BASE = record()


def with_results(made, member, **changed):
    """As another version of the program might have found them."""
    results = copy.deepcopy(made.results)
    results["members"][member]["checks"]["in_plane_shear"] |= changed
    return replace(made, results=results)


def causes(old, new):
    return {sheet.id: sheet.cause for sheet in compare(old, new).sheets}


def test_a_new_version_that_only_rewords_is_no_difference():
    assert not compare(BASE, with_results(record(program="9.0"), "W1", title="Racking", reasons="Other words")).differ


def test_a_raised_load():
    changes = compare(BASE, record(OVERLOADED))
    data = json.loads(json.dumps(changes.to_dict(), allow_nan=False))
    assert data["turned"] == [{"member": "W1", "check": "in_plane_shear", "old": "pass", "new": "fail"}]
    assert data["inputs"] == [{"key": ["members", "W1", "loads", "W", "V"], "old": "95 kN", "new": "995 kN"}]
    (wall,) = data["results"]
    assert (wall["id"], wall["cause"]) == ("W1", "inputs")
    assert wall["new"]["utilisation"] / wall["old"]["utilisation"] == pytest.approx(995 / 95, rel=0.01)
    assert changes.changed_members == {"W1"}


def test_added_and_removed():
    data = compare(BASE, record(("W2:", "W3:"))).to_dict()
    assert [[each["id"] for each in data[key]] for key in ("added", "removed", "results")] == [["W3"], ["W2"], []]


def test_leaving_out_a_failing_check_is_a_verdict_that_turned():
    hidden = record(OVERLOADED, ("[in_plane_shear]", "[detailing]"))
    turned = compare(record(OVERLOADED), hidden).to_dict()["turned"]
    assert {"member": "W1", "check": "in_plane_shear", "old": "fail", "new": None} in turned


def test_a_material_marks_its_members_even_where_no_result_moves():
    changes = compare(BASE, record(("fuc: 20 MPa", "fuc: 25 MPa")))
    assert (changes.sheets, changes.changed_members) == ((), {"W2"})


def test_the_program_is_told_from_the_inputs():
    old = with_results(with_results(record(program="0.0.1"), "W1", utilisation=0.9), "W2", utilisation=0.9)
    assert causes(old, BASE) == {"W1": "program", "W2": "program"}
    assert causes(old, record(("name: Store", "name: Shop"))) == {"W1": "program", "W2": "program"}
    assert causes(old, record(OVERLOADED)) == {"W1": "inputs or program", "W2": "program"}
    assert causes(old, record(("fuc: 20 MPa", "fuc: 25 MPa"))) == {"W1": "program", "W2": "inputs or program"}
    shared = record(("materials:", "combinations: {C: G + W}\nmaterials:"))
    assert set(causes(old, shared).values()) == {"inputs or program"}


def test_the_program_is_not_blamed_for_a_load_from_a_linked_member():
    def linked(made):
        inputs = copy.deepcopy(made.inputs)
        inputs["members"]["W2"]["carries"] = "W1"
        return replace(made, inputs=inputs)

    old = with_results(record(program="0.0.1"), "W2", utilisation=0.9)
    assert causes(linked(old), linked(record(OVERLOADED)))["W2"] == "inputs or program"


def test_a_result_that_nothing_explains():
    assert causes(with_results(BASE, "W1", utilisation=0.9), BASE) == {"W1": "unknown"}
