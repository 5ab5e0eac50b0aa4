format: 1
project:
  name: Format sample
  revisions:
    - {rev: A, date: 2026-03-02, note: First issue}
code: IS 456
materials:
  block: {fck: 20 MPa, fy: 415 MPa, module: 200 mm}
combinations: {LC1: 1.5 G + 1.5 W}
members:
  W1:
    type: wall
    material: block
    length: 4 m
    height: 3 m
    thickness: 150 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    loads: {G: {N: 200 kN}, W: {V: 30 kN, M: 90 kNm}}
