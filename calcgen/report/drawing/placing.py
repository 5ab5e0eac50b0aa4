"""Finds each label a place where it covers nothing. Lengths are in mm on the page, with y downwards."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, product, takewhile
from typing import NamedTuple

from calcgen.results.figures import Point

_CLEAR = 0.3  # around every label
_BESIDE = 0.5
_GAPS = (_BESIDE, 2.0, 4.0, 6.5, 9.5, 13.0, 17.0, 22.0, 28.0, 36.0)
_CELL = 10.0
_SHORTEST_LEADER, _LONG_LEADER = 1.5, 18.0
_ROUNDS, _HOPELESS = 4, 8  # with more labels strained, another order only costs time
# What each fault of a place is worth, as a length of leader.
_OFF_CENTRE, _TURNED, _UPRIGHT, _LEADER, _CROSSING, _NEIGHBOUR, _OVERHANG = 3.0, 1.5, 0.5, 1.0, 5.0, 2.0, 0.15


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, *points: Point) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def centred(cls, x: float, y: float, width: float, height: float) -> "Box":
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def nearest(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.top), self.bottom)

    def distance(self, point: Point) -> float:
        return math.dist(point, self.nearest(point))

    def is_crossed(self, start: Point, end: Point) -> bool:
        """By a straight line, which it is if its corners lie on both sides."""
        (x_1, y_1), (x_2, y_2) = start, end
        corners = product((self.left, self.right), (self.top, self.bottom))
        sides = [(x - x_1) * (y_2 - y_1) - (y - y_1) * (x_2 - x_1) for x, y in corners]
        return min(sides) < 0 < max(sides) and self.meets(Box.around(start, end))


class Place(NamedTuple):
    box: Box
    upright: bool
    leader: tuple[Point, Point] | None = None  # from what is named to its label
    is_strained: bool = False  # far away, or with a leader that may cross other labels


class Wish(NamedTuple):
    """A label of this size, for that shape."""

    target: Box
    width: float
    height: float
    may_turn: bool = True


def place_all(frame: Box, shapes: Sequence[Box], fixed: Sequence[Box], wishes: Sequence[Wish]) -> list[Place]:
    """Clear of the shapes, the fixed labels and each other. Those that fare badly choose first in the next round."""
    order, rounds = list(range(len(wishes))), []
    for _ in range(_ROUNDS):
        placer = _Placer(frame, shapes, fixed)
        places = {index: placer.place(wishes[index]) for index in order}
        rounds.append([places[index] for index in range(len(wishes))])
        if not 0 < strain(rounds[-1]) <= _HOPELESS:
            break
        order = [index for is_first in (True, False) for index in order if places[index].is_strained == is_first]
    return min(rounds, key=strain)


def strain(places: Sequence[Place]) -> int:
    return sum(place.is_strained for place in places)


class _Index:
    """Boxes by the cells of a grid, so that a search looks only at its neighbours."""

    def __init__(self, boxes: Sequence[Box] = ()) -> None:
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)
        for box in boxes:
            self.add(box)

    def add(self, box: Box) -> None:
        for cell in self._cells_of(box):
            self._cells[cell].append(box)

    def met(self, box: Box) -> set[Box]:
        return {each for cell in self._cells_of(box) for each in self._cells[cell] if box.meets(each)}

    def crossed(self, start: Point, end: Point) -> set[Box]:
        return {each for each in self.met(Box.around(start, end)) if each.is_crossed(start, end)}

    @staticmethod
    def _cells_of(box: Box) -> Iterator[tuple[int, int]]:
        left, top, right, bottom = (int(edge // _CELL) for edge in box)
        return product(range(left, right + 1), range(top, bottom + 1))


class _Placer:
    """Labels go as near to what they name as they can, first come first served."""

    def __init__(self, frame: Box, shapes: Sequence[Box], fixed: Sequence[Box]) -> None:
        self.frame = frame
        self._shapes, self._labels, self._leaders = _Index(shapes), _Index(fixed), _Index()
        self._lines: dict[Box, list[tuple[Point, Point]]] = defaultdict(list)  # the leaders, by their bounds

    def place(self, wish: Wish) -> Place:
        place = self._nearby(wish) or self._anywhere(wish)
        self._labels.add(place.box)
        if place.leader:
            self._leaders.add(bounds := Box.around(*place.leader))
            self._lines[bounds].append(place.leader)
        return place

    def _nearby(self, wish: Wish) -> Place | None:
        best, least = None, math.inf
        gaps = takewhile(lambda gap: gap < least, _GAPS)  # no place costs less than its gap
        for cost, place, root in (each for gap in gaps for each in _candidates(wish, gap)):
            if cost >= least or not (self._is_in_frame(place.box) and self._is_free(place.box)):
                continue
            cost += _NEIGHBOUR * len(self._shapes.met(place.box.grown(1.2)) - {wish.target})
            if not self._is_plainly_of(wish.target, place.box):
                leader = root, place.box.nearest(root)
                if math.dist(*leader) < _SHORTEST_LEADER or self._labels.crossed(*leader):
                    continue
                cost += _LEADER + _CROSSING * len(self._shapes.crossed(*leader) - {wish.target})
                place = place._replace(leader=leader, is_strained=math.dist(*leader) > _LONG_LEADER)
            if cost < least:
                best, least = place, cost
        return best

    def _is_in_frame(self, box: Box) -> bool:
        frame = self.frame
        return (
            frame.left <= box.left and box.right <= frame.right and frame.top <= box.top and box.bottom <= frame.bottom
        )

    def _is_free(self, box: Box) -> bool:
        box = box.grown(_CLEAR)
        if self._labels.met(box) or self._shapes.met(box):
            return False
        return not any(box.is_crossed(*line) for bounds in self._leaders.met(box) for line in self._lines[bounds])

    def _is_plainly_of(self, target: Box, box: Box) -> bool:
        """It needs no leader if it touches its target, and nothing else is about as near to its middle."""
        if not box.grown(_BESIDE + 0.1).meets(target):
            return False
        reach = target.distance(box.centre) + 1
        near = self._shapes.met(Box.around(box.centre).grown(reach))
        return all(shape == target or shape.distance(box.centre) > reach for shape in near)

    def _anywhere(self, wish: Wish) -> Place:
        """The last resort, which cannot fail, as the rows go on below the frame."""
        target, width, height, _ = wish
        xs = [self.frame.left + width / 2 + x for x in range(0, max(int(self.frame.width - width), 0) + 1, 4)]
        xs.sort(key=lambda x: abs(x - target.centre[0]))
        boxes = (Box.centred(x, y, width, height) for y in count(target.centre[1], 2.0) for x in xs)
        box = next(filter(self._is_free, boxes))
        return Place(box, False, (target.centre, box.nearest(target.centre)), is_strained=True)


def _candidates(wish: Wish, gap: float) -> Iterator[tuple[float, Place, Point]]:
    """On both sides of the target, along it or turned. Each has its cost and its leader's root."""
    target, width, height, may_turn = wish
    is_tall = target.height > target.width
    length, thickness = sorted((target.width, target.height), reverse=True)

    def at(along: float, across: float) -> Point:
        x, y = target.centre
        return (x + across, y + along) if is_tall else (x + along, y + across)

    for upright in (False, True) if may_turn else (False,):
        is_turned = is_tall != upright
        long, deep = (height, width) if is_turned else (width, height)
        size = (height, width) if upright else (width, height)
        slides = [(share, 0.0) for share in (0, -0.15, 0.15, -0.3, 0.3, -0.42, 0.42)][: 7 if length > 6 else 1]
        slides += [(0, sign * shift) for shift in (long * 0.4, long / 2 + gap / 2, long / 2 + gap) for sign in (-1, 1)]
        for (share, shift), side in product(slides, (-1, 1)):
            x, y = at(share * length + shift, side * (thickness / 2 + gap + deep / 2))
            cost = math.hypot(gap, max(abs(shift) - long / 2, 0)) + _OFF_CENTRE * (abs(share) + abs(shift) / long / 2)
            cost += _TURNED * is_turned + _UPRIGHT * upright + _OVERHANG * max(long - length, 0)
            yield cost, Place(Box.centred(x, y, *size), upright), at(share * length, side * thickness / 2)
