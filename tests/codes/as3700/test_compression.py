"""7.3. Expected values are the reference figures, or the rule worked here in plain arithmetic."""

import math

import pytest

from tests.codes.builders import BRICK, GROUTED, HOLLOW, REINFORCED, Member, close

F_M_BLOCK = 1.3 * 1.6 * math.sqrt(15)
F_M_BRICK = 1.3 * 0.4**0.29 * 1.4 * math.sqrt(15)
F_O_BRICK = 0.75 * F_M_BRICK * 110
F_G = 1.2 * (20 / 1.3) ** 0.65
N = "N: 10 kN/m"


def k_of(wall, symbol="k", actions=N, **keys):
    return wall(actions, **keys).step("compression", symbol)


def single_curvature(x, S_r):
    return 1 - 2.083 * x - (0.025 - 0.037 * x) * (1.33 * S_r - 8)


@pytest.mark.parametrize(
    ("wall", "capacity"),
    [
        (BRICK.but(height="3 m", load_from="concrete slab"), 180.4),
        (BRICK.but(height="1.5 m"), 258.2),
        (BRICK.made_of(mortar="M4", fuc="20 MPa").but(ends_restrained=2, eccentricity="18.333333 mm"), 251.8),
        (
            BRICK.made_of(fuc="10 MPa").but(
                thickness="90 mm",
                height="3 m",
                length="1 m",
                edges_held=1,
                eccentricity="30 mm",
                other_eccentricity="10 mm",
            ),
            52.53,
        ),
    ],
)
def test_reference_figures(wall, capacity):
    assert wall(N).capacity("compression") == close(capacity)


@pytest.mark.parametrize(
    ("wall", "F_o"),
    [
        (GROUTED, 843.2),
        (BRICK, F_O_BRICK),
        (BRICK.made_of(grouted="20 %"), 0.6 * F_M_BRICK * 110),
        (HOLLOW, 0.5 * F_M_BLOCK * 60),
        (GROUTED.made_of(grouted="50 %"), 0.6 * (F_M_BLOCK * 60 + F_G * 65)),
        (GROUTED.made_of(dense_units="true"), 0.6 * (F_M_BLOCK * 60 + F_G / 1.2 * 1.4 * 130)),
    ],
)
def test_basic_capacity(wall, F_o):
    assert k_of(wall, "F_o") == close(F_o, 1e-4)


@pytest.mark.parametrize(("fcg", "counted"), [(19, 19), (25, 19.5)])
def test_the_grout_term_of_2011(fcg, counted):
    checked = Member("AS 3700:2011", GROUTED.material, **GROUTED.keys).made_of(fcg=f"{fcg} MPa")(N)
    assert checked.results.to_dict()["code"] == "AS 3700:2011"
    assert checked.step("compression", "F_o") == pytest.approx(
        0.6 * (F_M_BLOCK * 60 + 1.2 * math.sqrt(counted / 1.3) * 130)
    )


@pytest.mark.parametrize(
    ("keys", "k"),
    [
        ({"height": "2.2 m", "load_from": "concrete slab"}, 0.55),
        ({"height": "1.1 m", "load_from": "concrete slab"}, 0.67),
        ({"height": "2.2 m"}, 0.42),
        ({"height": "0.9 m"}, 0.67),
        ({"height": "2.2 m", "load_from": "face"}, 0.055),
        ({"height": "0.88 m", "top_support": "free"}, 0.42),
        ({"height": "0.88 m", "top_support": "partly held"}, 0.42),
        ({"height": "2.2 m", "ends_restrained": 2}, 0.42),
        ({"height": "3.96 m"}, 0.02),
    ],
)
def test_simple_rules(keys, k):
    assert k_of(BRICK, **keys) == pytest.approx(k)


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"height": "3960 mm"}, "pass"), ({"height": "3961 mm"}, "incomplete"),
        ({"thickness": "90 mm"}, "pass"), ({"thickness": "89 mm"}, "incomplete"),
    ],
)  # fmt: skip
def test_range(keys, status):
    assert BRICK("N: 1 kN/m", **keys).statuses == {"compression": status}


@pytest.mark.parametrize(
    ("keys", "a_v"),
    [
        ({}, 1),
        ({"ends_restrained": 1}, 0.85),
        ({"ends_restrained": 2}, 0.75),
        ({"top_support": "partly held"}, 1.5),
        ({"top_support": "free"}, 2.5),
    ],
)
def test_refined_slenderness_at_the_least_eccentricity(keys, a_v):
    k = k_of(BRICK, "k_r", height="1.1 m", eccentricity="0 mm", **keys)
    assert k == pytest.approx(single_curvature(0.05, 10 * a_v))


@pytest.mark.parametrize(("e_1", "q"), [(5.5, -0.4), (5.4, 1)])
def test_double_curvature_counts_only_from_the_least_eccentricity(e_1, q):
    k = k_of(BRICK, "k_r", height="2.2 m", eccentricity=f"{e_1} mm", other_eccentricity="-2.2 mm")
    assert k == pytest.approx(0.5 * (1 + q) * single_curvature(0.05, 20) + 0.5 * 0.97 * (1 - q) * 0.58)


@pytest.mark.parametrize(
    ("wall", "e", "k"),
    [
        (GROUTED, 19, 0.8),
        (HOLLOW, 19, (1 - 30 / 190) / (1 - 30 / 190 + 0.2)),
        (HOLLOW, 89.3, 0.06 / (60 / 190)),
        (GROUTED, 100, 0),
    ],
)
def test_crushing_governs_a_stocky_wall(wall, e, k):
    assert k_of(wall, "k_r", height="0.5 m", eccentricity=f"{e} mm", other_eccentricity=f"-{e} mm") == pytest.approx(k)


@pytest.mark.parametrize(
    ("length", "height", "k"),
    [(1, 4, 0.2), (4.4, 4.4, single_curvature(0.1, 28)), (1, 2.2, single_curvature(0.1, 20)), (30, 4.4, 0)],
)
def test_held_edges_raise_buckling_to_a_fifth_at_most(length, height, k):
    found = k_of(BRICK, "k_r", length=f"{length} m", height=f"{height} m", edges_held=2, eccentricity="11 mm")
    assert found == pytest.approx(k)


def test_net_tension_fails_an_unreinforced_wall():
    checked = BRICK("N: -4 kN")
    assert (checked.statuses, checked.demand("compression"), checked.capacity("compression")) == (
        {"compression": "fail"},
        1,
        0,
    )


def test_bars_carry_net_tension():
    checked = GROUTED("N: -400 kN", reinforcement="{vertical: N16 @ 400 mm, end_bars: 2 R10}")
    assert checked.demand("compression") == 100
    assert checked.capacity("compression") == pytest.approx(0.75 * (500 * 640 + 250 * 100) * math.pi / 4000)


class TestWithAnOutOfPlaneMoment:
    k = 0.67 - 0.025 * (2700 / 110 - 10)

    def test_wind_takes_a_share_of_the_face(self):
        m_c = F_O_BRICK * 110 / 6 / 1000
        found = BRICK("N: 39.6 kN/m, V_out: 1 kN/m, M_out: 0.7 kNm/m").capacity("compression")
        assert found == pytest.approx(self.k * F_O_BRICK * (1 - 0.7 / m_c))

    def test_a_reinforced_face_crushes_at_the_balanced_moment(self):
        m_c = 0.75 * 0.29 * 0.826 * 1.3 * F_M_BLOCK * 95**2 / 1000
        whole = REINFORCED(N).capacity("compression")
        assert REINFORCED(f"{N}, V_out: 1 kN/m, M_out: 9 kNm/m").capacity("compression") == pytest.approx(
            whole * (1 - 9 / m_c)
        )
        assert REINFORCED("N: 77 kN/m, V_out: 1 kN/m, M_out: 18 kNm/m").capacity("compression") == 0

    def test_a_lasting_moment_is_all_eccentricity(self):
        found = BRICK("N: 30 kN/m, M_out: 0.99 kNm/m, sustained: true").capacity("compression")
        assert found == pytest.approx(single_curvature(0.3, 2700 / 110) * F_O_BRICK)

    def test_it_adds_to_a_given_eccentricity(self):
        found = BRICK("N: 50 kN/m, M_out: 0.55 kNm/m", eccentricity="11 mm").capacity("compression")
        assert found == pytest.approx(single_curvature(0.2, 2700 / 110) * F_O_BRICK)

    def test_a_small_one_never_raises_the_simple_capacity(self):
        assert BRICK("N: 50 kN/m, M_out: 0.01 kNm/m").capacity("compression") == pytest.approx(self.k * F_O_BRICK)

    def test_bond_carries_what_lies_beyond_the_middle_third(self):
        rest, m_c = 0.3 - 6 * 0.11 / 6, F_O_BRICK * 110 / 6 / 1000
        found = BRICK("N: 6 kN/m, M_out: 0.3 kNm/m").capacity("compression")
        assert found == pytest.approx(single_curvature(1 / 6, 2700 / 110) * F_O_BRICK * (1 - rest / m_c))

    def test_bars_carry_a_lasting_moment_beyond_the_middle_third(self):
        assert REINFORCED(f"{N}, M_out: 3 kNm/m, sustained: true").statuses["compression"] == "pass"
        assert GROUTED(f"{N}, M_out: 3 kNm/m, sustained: true").statuses["compression"] == "fail"


class TestBearing:
    def load(self, position, length=200, more=""):
        return f"{{loads: {{G: 10 kN}}, position: {position} mm, bearing_length: {length} mm{more}}}"

    def capacity(self, wall, *loads):
        named = ", ".join(f"B{i}: {load}" for i, load in enumerate(loads))
        return wall(point_loads=f"{{{named}}}").step("bearing", "F_cap,1")

    @pytest.mark.parametrize(
        ("position", "length", "more", "a_1", "reach"),
        [
            (100, 200, "", 0, 1550), (1000, 200, "", 900, 2450), (3000, 200, "", 900, 2450),
            (2000, 400, ", below_top: 700 mm", 1800, 2400),
        ],
    )  # fmt: skip
    def test_full_bedding(self, position, length, more, a_1, reach):
        k_b = 0.55 * (1 + 0.5 * a_1 / 4000) / (length / reach) ** 0.33
        found = self.capacity(BRICK, self.load(position, length, more))
        assert found == pytest.approx(k_b * F_O_BRICK * length / 1000)

    def test_the_factor_is_at_least_one(self):
        assert self.capacity(BRICK, self.load(1000, 2000)) == pytest.approx(F_O_BRICK * 2)

    def test_the_factor_has_a_ceiling(self):
        found = self.capacity(BRICK, self.load(1050, 100, ", bearing_width: 55 mm"))
        assert found == pytest.approx(1.75 * F_O_BRICK * 0.05)

    @pytest.mark.parametrize("other", [1400, 2600])
    def test_the_spread_stops_halfway_to_the_nearest_bearing(self, other):
        k_b = 0.55 * (1 + 0.5 * 1900 / 4000) / (200 / 1750) ** 0.33
        found = self.capacity(BRICK, self.load(2000), self.load(other), self.load(2 * other - 2000))
        assert found == pytest.approx(k_b * F_O_BRICK * 0.2)

    @pytest.mark.parametrize(
        ("wall", "width", "per_length"),
        [
            (HOLLOW, 190, 0.5 * F_M_BLOCK * 60),
            (HOLLOW, 100, 0.5 * F_M_BLOCK * 30),
            (HOLLOW, 20, 0.5 * F_M_BLOCK * 20),
            (GROUTED, 170, 0.6 * (F_M_BLOCK * 40 + F_G * 130)),
            (GROUTED.made_of(grouted="50 %"), 100, 0.6 * (F_M_BLOCK * 30 + F_G * 35)),
        ],
    )
    def test_face_shell_bedding(self, wall, width, per_length):
        found = self.capacity(wall, self.load(2000, more=f", bearing_width: {width} mm"))
        assert found == pytest.approx(per_length * 0.2)
