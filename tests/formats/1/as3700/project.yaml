format: 1
project:
  name: Format sample
  job: 0412
  revisions:
    - {rev: A, date: 2026-03-02, note: First issue}
code: AS 3700
values: {storey: 2.7 m}
materials:
  block: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3}
member_types:
  outer: {type: wall, material: block, height: =storey, thickness: 190 mm}
schedules: [{file: walls.csv, like: outer}]
members:
  wind:
    type: calculation
    reference: Sample
    givens: {q: 0.9 kPa, C: 1.2}
    steps: {p: {formula: q * C, description: Design pressure, unit: kPa}}
  W1:
    like: outer
    length: 4 m
    reinforcement: {vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm, edge_distance: 100 mm}
    loads: {G: {N: 45 kN/m}, Q: {N: 12 kN/m}, W: {V: 95 kN}}
    pressures: {W: =wind.p}
  L1:
    type: beam
    material: block
    width: 190 mm
    depth: 390 mm
    effective_depth: 290 mm
    reinforcement: {tension: 1 N16, links: N10 @ 200 mm}
    design_actions: {ULS 1: {V: 20 kN, M: 9 kNm}}
    checks: [shear, bending]
