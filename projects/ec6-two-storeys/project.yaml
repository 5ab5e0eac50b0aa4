# Four walls in plan on each of two storeys: the loads are given once, and taken down to the ground.
format: 1
project:
  name: Two-storey studio
  job: EC6-02
  revisions:
    - {rev: A, date: 2026-12-21, note: First issue}
code: EN 1996

basis:
  scope: >-
    The load-bearing walls of a studio, 5.5 m by 8 m in plan, in calcium silicate blocks. The slabs, the framed and
    glazed parts of the facades, and the foundations are designed separately.
  load_path: >-
    The concrete roof and first floor span 5.5 m between the long walls A and B. The end walls C and D carry a strip
    of each slab. Each upper wall stands on the one below it, and the lower walls on strip footings.
  stability: >-
    Both slabs are stiff in their plane. A and B take the wind along the building, and C and D the wind across it.
    C and D differ in length, so that wind also twists the building.

materials:
  block:
    unit: calcium silicate
    group: 1
    fb: 15 MPa
    mortar: thin layer
    perpends: unfilled
    category: I
    specification: designed
    execution_class: 2
    unit_weight: 18 kN/m3

load_cases:
  Q: {kind: imposed, use: home, description: On the first floor}
  S: {kind: snow, description: On the flat roof}
  Wx: {kind: wind, description: Across the building}
  Wy: {kind: wind, description: Along the building}

floors:
  roof: {span: 5.5 m, thickness: 200 mm, E: 31 GPa, loads: {G: 6 kPa, S: 0.8 kPa}}
  first: {span: 5.5 m, thickness: 220 mm, E: 31 GPa, loads: {G: 7 kPa, Q: 2.5 kPa}}

bracing:
  stiff_floors: true
  storeys:
    ground:
      height: 2.9 m
      centre: {x: 2.75 m, y: 4 m}
      vertical_load: {G: 600 kN, Q: 130 kN}
      loads:
        Wx: {along: x, pressure: 0.8 kPa, width: 8 m}
        Wy: {along: y, pressure: 0.8 kPa, width: 5.5 m}
    upper:
      height: 2.8 m
      centre: {x: 2.75 m, y: 4 m}
      vertical_load: {G: 540 kN, S: 36 kN}
      loads:
        Wx: {along: x, pressure: 0.9 kPa, width: 8 m}
        Wy: {along: y, pressure: 0.9 kPa, width: 5.5 m}

members:
  A2:
    type: wall
    description: West wall
    group: Upper storey
    material: block
    length: 8 m
    height: 2.6 m
    thickness: 214 mm
    floors: {back: roof}
    pressures: {Wx: 0.6 kPa}
    bracing: {storey: upper, along: y, start: {x: 0 m, y: 0 m}}
  B2:
    type: wall
    description: East wall
    group: Upper storey
    material: block
    length: 8 m
    height: 2.6 m
    thickness: 214 mm
    floors: {front: roof}
    pressures: {Wx: 0.6 kPa}
    bracing: {storey: upper, along: y, start: {x: 5.5 m, y: 0 m}}
  C2:
    type: wall
    description: South wall
    group: Upper storey
    material: block
    length: 2.8 m
    height: 2.6 m
    thickness: 214 mm
    line_loads: {G: 6 kN/m}
    pressures: {Wy: 0.6 kPa}
    bracing: {storey: upper, along: x, start: {x: 0 m, y: 0 m}}
  D2:
    type: wall
    description: North wall
    group: Upper storey
    material: block
    length: 4 m
    height: 2.6 m
    thickness: 214 mm
    line_loads: {G: 6 kN/m}
    pressures: {Wy: 0.6 kPa}
    bracing: {storey: upper, along: x, start: {x: 1.5 m, y: 8 m}}
  A1:
    type: wall
    description: West wall
    group: Ground storey
    material: block
    length: 8 m
    height: 2.68 m
    thickness: 214 mm
    carries: [A2]
    floors: {back: first}
    pressures: {Wx: 0.6 kPa}
    bracing: {storey: ground, along: y, start: {x: 0 m, y: 0 m}}
  B1:
    type: wall
    description: East wall
    group: Ground storey
    material: block
    length: 8 m
    height: 2.68 m
    thickness: 214 mm
    carries: [B2]
    floors: {front: first}
    pressures: {Wx: 0.6 kPa}
    bracing: {storey: ground, along: y, start: {x: 5.5 m, y: 0 m}}
  C1:
    type: wall
    description: South wall
    group: Ground storey
    material: block
    length: 2.8 m
    height: 2.68 m
    thickness: 214 mm
    carries: [C2]
    line_loads: {G: 7 kN/m, Q: 2.5 kN/m}
    pressures: {Wy: 0.6 kPa}
    bracing: {storey: ground, along: x, start: {x: 0 m, y: 0 m}}
  D1:
    type: wall
    description: North wall
    group: Ground storey
    material: block
    length: 4 m
    height: 2.68 m
    thickness: 214 mm
    carries: [D2]
    line_loads: {G: 7 kN/m, Q: 2.5 kN/m}
    pressures: {Wy: 0.6 kPa}
    bracing: {storey: ground, along: x, start: {x: 1.5 m, y: 8 m}}
