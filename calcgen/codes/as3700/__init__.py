"""AS 3700, Masonry structures, with the combinations of AS/NZS 1170.0."""

from calcgen.codes.as3700 import beam, inputs
from calcgen.codes.as3700.basis import basis
from calcgen.codes.as3700.combinations import combinations
from calcgen.codes.as3700.detailing import beam_detailing, wall_detailing
from calcgen.codes.as3700.overturning import overturning
from calcgen.codes.as3700.unreinforced_shear import vertical_shear
from calcgen.codes.as3700.wall import Wall
from calcgen.codes.as3700.wall_shear import in_plane_shear, out_of_plane_shear
from calcgen.codes.shared.definition import Check, Code, MemberKind, not_covered
from calcgen.loads.actions import Notation

_NOT_YET = "calcgen does not have this check."
_WALL_CHECKS: tuple[Check[Wall], ...] = (
    not_covered("compression", "Compression", ("N", "V", "M"), _NOT_YET),
    not_covered("bearing", "Bearing", ("F",), _NOT_YET),
    Check("in_plane_shear", "In-plane shear", "7.5.4.1", in_plane_shear, ("V", "M")),
    Check(
        "overturning",
        "Overturning",
        "8.7.4",
        overturning,
        ("V", "M"),
        lambda wall: not wall.given.held_against_overturning,
    ),
    not_covered("in_plane_bending", "In-plane bending", ("V", "M"), _NOT_YET),
    Check("out_of_plane_shear", "Out-of-plane shear", "7.5.4.1", out_of_plane_shear, ("V_out", "M_out")),
    not_covered("out_of_plane_bending", "Out-of-plane bending", ("V_out", "M_out"), _NOT_YET),
    Check("vertical_shear", "Shear on a vertical plane", "7.5.4.2", vertical_shear, ("V_vertical",)),
    Check("detailing", "Detailing", "8", wall_detailing, applies=lambda wall: bool(wall.steel), each_level=False),
)
_BEAM_CHECKS: tuple[Check[beam.Beam], ...] = (
    Check("bending", "Bending", "8.6", beam.bending, ("V", "M"), needs="M"),
    Check("shear", "Shear", "8.9", beam.shear, ("V", "M"), needs="V"),
    Check("detailing", "Detailing", "8", beam_detailing),
)
_SYMBOLS = {
    "N": "N_d", "V": "V_d", "M": "M_d", "V_out": "v_d", "M_out": "m_d", "V_vertical": "V_d,v",
    "N_permanent": "G_g", "n": "n_d", "M_out_vertical": "m_d,v", "F": "F_d",
}  # fmt: skip

CODE = Code(
    name="AS 3700",
    edition="AS 3700:2018",
    folder="as3700",
    material=inputs.Material,
    members={
        "wall": MemberKind(inputs.Wall, Wall, _WALL_CHECKS),
        "beam": MemberKind(inputs.Beam, beam.Beam, _BEAM_CHECKS),
    },
    notation=Notation(_SYMBOLS, "AS/NZS 1170.0"),
    combinations=lambda settings: combinations,
    basis=basis,
)
