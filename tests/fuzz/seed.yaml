format: 1
project:
  name: Seed
  job: 0412
  revisions:
    - {rev: A, date: 2026-03-02, note: For approval}
code: AS 3700
load_cases:
  Q_roof: {kind: imposed, use: roof}
combinations:
  LC1: 1.2 G + 1.5 Q_roof
  LC2: 0.9 G + W
values:
  bay: {value: 3.2 m, description: Width of a bay}
  roof_dead: 0.4 kPa
  line: {value: = roof_dead * bay + 1.5 kN/m, unit: kN/m}
materials:
  block: &a {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3}
member_types:
  plain:
    type: wall
    material: block
    height: 2.7 m
    thickness: 190 mm
    checks: [in_plane_shear, overturning]
members:
  wind:
    type: calculation
    reference: AS/NZS 1170.2, 2.4.1
    givens:
      V: {value: 45 m/s, description: Design wind speed}
      h: 6 m
    steps:
      q: {formula: 0.5 * 1.2 kg/m3 * V^2, unit: kPa, description: Wind pressure}
    checks:
      glass: {description: Glazing, demand: q, capacity: 2 kPa}
      low: {description: Low-rise, require: h <= 25 m}
  W1:
    like: plain
    length: 4 m
    reinforcement: {vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm, edge_distance: 100 mm}
    loads:
      G: {N: = line}
      Q_roof: {N: 2 kN/m}
      W: {V: = wind.q * bay * 3 m}
  W2:
    like: plain
    length: = bay
    design_actions:
      ULS1: {N: 120 kN, V: 20 kN, M: 54 kNm}
  B1:
    type: beam
    material: block
    width: 190 mm
    depth: 590 mm
    effective_depth: 480 mm
    reinforcement: {tension: 2 N16, links: N10 @ 200 mm}
    design_actions:
      ULS1: {V: 20 kN, M: 15 kNm}
