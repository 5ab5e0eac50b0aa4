# Two walls of the house in W. Jäger's lecture notes, "Unreinforced masonry: shear loading", from their raw loads.
format: 1
project:
  name: Brick house
  job: EC6-01
  revisions:
    - {rev: A, date: 2026-12-21, note: First issue}
code: EN 1996

basis:
  scope: >-
    Two walls of a detached house in clay brick: the internal bracing wall W2, and the external wall W1 under wind.
    The sizes and loads are those of the worked example in W. Jäger's lecture notes on masonry under shear.
  load_path: >-
    The roof and a concrete slab bear on W2, and a beam bears on one of its ends. W2 stands on a basement wall.
    W1 runs beside the slab's span, so it carries only the roof and the wall above it.
  stability: >-
    The concrete slabs share the wind and the lean among the bracing walls. W2 takes 0.456 of the load along it,
    in proportion to its stiffness. The other bracing walls are not part of this package.

materials:
  clay:
    {unit: clay, group: 2, fb: 15 MPa, mortar: general purpose, fm: 2.5 MPa, perpends: filled, gamma_M: 1.7, fvlt: 1 MPa}

load_cases:
  Q: {kind: imposed, description: On the roof and the beam}
  Qa: {kind: imposed, use: home, description: On the slab above W2}
  Qb: {kind: imposed, use: home, description: On the slab below W2}

combinations:               # every variable load at 1.5, as in the example
  LC1: 1.35 G + 1.5 Q + 1.5 Qa + 1.5 W
  LC2: 1.35 G + 1.5 Q + 1.5 Qb + 1.5 W
  LC3: 1.35 G + 1.5 Qa + 1.5 W
  LC4: 1.35 G + 1.5 Qa
  LC5: 1.35 G + 1.5 Qb
  LC6: 1.0 G + 1.5 W
  LC7: 1.0 G + 1.5 Qa
  LC8: 1.0 G + 1.5 Qb
  LC9: 1.35 G + 1.5 Q + 1.5 Qa + 1.5 Qb

floors:
  first: {span: 3.6 m, thickness: 160 mm, E: 30 GPa, fixed_at_far_end: true, loads: {G: 5.5 kPa, Qa: 1.5 kPa}}
  ground: {span: 3.6 m, thickness: 160 mm, E: 30 GPa, fixed_at_far_end: true, loads: {G: 5.5 kPa, Qb: 2.75 kPa}}

bracing:
  stiff_floors: true
  height: 7.85 m
  storeys:
    lower:
      height: 2.75 m
      loads: {W: {along: x, pressure: 0.65 kPa, width: 12.44 m}}
      design_vertical_load: 1127.58 kN
    upper:
      height: 2.5 m
      loads: {W: {along: x, pressure: 0.65 kPa, width: 10.36 m}}
      design_vertical_load: 520.43 kN
      braced_by_others: true

simplified_method:
  storeys: 2
  walls_held_by_floors: true
  floor_bearing: 240 mm
  storey_height: 2.75 m
  least_plan_size: 10.36 m
  building_height: 7.85 m
  imposed_load: 2.75 kPa
  floor_span: 3.6 m

members:
  W2:
    type: wall
    description: Internal bracing wall
    material: clay
    length: 2.24 m
    height: 2.59 m
    thickness: 240 mm
    supported_edges: 3
    self_weight: 4.68 kPa
    line_loads: {G: 22.96 kN/m, Q: 6.47 kN/m}
    point_loads:
      B1: {loads: {G: 56.6 kN, Q: 16.9 kN}, position: 150 mm, bearing_length: 300 mm, below_top: 140 mm}
    floors_hold_eccentricity: true
    floors: {front: first}
    line_loads_include_floors: true
    floors_below: {front: ground}
    wall_above: {thickness: 115 mm, height: 3 m}
    wall_below: {thickness: 240 mm, height: 2.6 m, fixed_at_far_end: true}
    bracing: {storey: lower, along: x, share: 0.456}
    checks: [compression, bearing, in_plane_shear, in_plane_shear_simplified, overturning, out_of_plane_shear, out_of_plane_bending]

  W1:
    type: wall
    description: External wall under wind
    material: clay
    length: 10.36 m
    height: 2.59 m
    thickness: 240 mm
    self_weight: 4.68 kPa
    line_loads: {G: 5.97 kN/m, Q: 1.56 kN/m}
    pressures: {W: 0.456 kPa}
