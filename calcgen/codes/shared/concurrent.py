"""What a wall's sheet must say about actions that come together and are checked apart."""

from collections.abc import Sequence

from calcgen.calc import Sheet
from calcgen.loads.actions import Situation


def state_concurrent_bending(sheet: Sheet, situations: Sequence[Situation], clause: str) -> None:
    for situation in situations:
        for actions in situation.levels.values():
            if "M_out" in actions and "M" in actions and actions["M_out"].value and actions["M"].value:
                sheet.reading(
                    "Bending in plane and out of plane act in one combination. Each is checked on its own, "
                    "and a bar may be counted for both.",
                    clause,
                )
                return
