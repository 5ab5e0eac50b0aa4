format: 1
project:
  name: Primary school, classroom block
  job: "2607"
  revisions:
    - {rev: A, date: 2026-04-13, note: For approval}
code: IS 456

basis:
  scope: >
    The walls and beams of a two-storey block of four classrooms, 12 m by 6 m, in mortarless blockwork that is fully
    grouted. The slabs, the light infill of the long sides, the stair and the footings are designed by others.
  load_path: >
    Concrete slabs span 6 m between the three cross walls. Each upper wall stands on the one below it, and those
    stand on strip footings. The long walls carry their own weight and the beams over the openings beside them.
  stability: >
    The slabs hold every wall at its top and base, and share wind and earthquake among the walls by their stiffness:
    the cross walls one way and the long walls the other. The site is in seismic zone II. On a wall's face, the wind
    exceeds the earthquake load.

materials:
  block: {fck: 20 MPa, fy: 500 MPa, module: 200 mm, unit_weight: 23 kN/m3}

load_cases:
  Wx: {kind: wind, description: Along the block}
  Wy: {kind: wind, description: Across the block}
  Ex: {kind: earthquake, description: Along the block}
  Ey: {kind: earthquake, description: Across the block}

floors:
  roof: {span: 6 m, loads: {G: 7 kPa, Q: 1.5 kPa}}
  classroom: {span: 6 m, loads: {G: 6.5 kPa, Q: 3 kPa}}

bracing:
  stiff_floors: true
  storeys:
    ground:
      height: 3.4 m
      centre: {x: 6 m, y: 3 m}
      loads:
        Wx: {along: x, pressure: 1.2 kPa, width: 6 m}
        Wy: {along: y, pressure: 1.2 kPa, width: 12 m}
        Ex: {along: x, force: 37 kN}
        Ey: {along: y, force: 37 kN}
    first:
      height: 3.4 m
      centre: {x: 6 m, y: 3 m}
      loads:
        Wx: {along: x, pressure: 1.2 kPa, width: 6 m}
        Wy: {along: y, pressure: 1.2 kPa, width: 12 m}
        Ex: {along: x, force: 98 kN}
        Ey: {along: y, force: 98 kN}

members:
  A2:
    type: wall
    description: West wall
    group: First floor
    material: block
    length: 6.2 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    eccentricity: 32 mm   # the slab bears from one side
    floors: {front: roof}
    pressures: {Wx: 1 kPa}
    bracing: {storey: first, along: y, start: {x: 0 m, y: -0.1 m}}

  B2:
    type: wall
    description: Wall between the classrooms
    group: First floor
    material: block
    length: 6.2 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    floors: {front: roof, back: roof}
    bracing: {storey: first, along: y, start: {x: 6 m, y: -0.1 m}}

  C2:
    type: wall
    description: East wall
    group: First floor
    material: block
    length: 6.2 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    eccentricity: 32 mm
    floors: {back: roof}
    pressures: {Wx: 1 kPa}
    bracing: {storey: first, along: y, start: {x: 12 m, y: -0.1 m}}

  N2:
    type: wall
    description: North wall, between the windows
    group: First floor
    material: block
    length: 3 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    pressures: {Wy: 2.5 kPa}   # with the wind on half of each window
    point_loads:
      west: {loads: {G: 14.3 kN}, position: 100 mm, bearing_length: 200 mm, below_top: 600 mm}
      east: {loads: {G: 14.3 kN}, position: 2.9 m, bearing_length: 200 mm, below_top: 600 mm}
    bracing: {storey: first, along: x, start: {x: 4.5 m, y: 6 m}}

  S2:
    type: wall
    description: South wall, between the doors
    group: First floor
    material: block
    length: 3 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    pressures: {Wy: 1.4 kPa}   # with the wind on half of each door
    line_loads: {G: 2.2 kN/m}   # the two door lintels, one at each end
    bracing: {storey: first, along: x, start: {x: 4.5 m, y: 0 m}}

  A1:
    type: wall
    description: West wall
    group: Ground floor
    material: block
    length: 6.2 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    eccentricity: 32 mm   # the slab bears from one side
    floors: {front: classroom}
    pressures: {Wx: 1 kPa}
    carries: [A2]
    bracing: {storey: ground, along: y, start: {x: 0 m, y: -0.1 m}}

  B1:
    type: wall
    description: Wall between the classrooms
    group: Ground floor
    material: block
    length: 6.2 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    floors: {front: classroom, back: classroom}
    carries: [B2]
    bracing: {storey: ground, along: y, start: {x: 6 m, y: -0.1 m}}

  C1:
    type: wall
    description: East wall
    group: Ground floor
    material: block
    length: 6.2 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    eccentricity: 32 mm
    floors: {back: classroom}
    pressures: {Wx: 1 kPa}
    carries: [C2]
    bracing: {storey: ground, along: y, start: {x: 12 m, y: -0.1 m}}

  N1:
    type: wall
    description: North wall, between the windows
    group: Ground floor
    material: block
    length: 3 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    pressures: {Wy: 2.5 kPa}   # with the wind on half of each window
    point_loads:
      west: {loads: {G: 14.3 kN}, position: 100 mm, bearing_length: 200 mm, below_top: 600 mm}
      east: {loads: {G: 14.3 kN}, position: 2.9 m, bearing_length: 200 mm, below_top: 600 mm}
    carries: [N2]
    bracing: {storey: ground, along: x, start: {x: 4.5 m, y: 6 m}}

  S1:
    type: wall
    description: South wall, between the doors
    group: Ground floor
    material: block
    length: 3 m
    height: 3.2 m
    thickness: 190 mm
    reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}
    pressures: {Wy: 1.4 kPa}   # with the wind on half of each door
    line_loads: {G: 2.2 kN/m}   # the two door lintels, one at each end
    carries: [S2]
    bracing: {storey: ground, along: x, start: {x: 4.5 m, y: 0 m}}

  WB1:
    type: beam
    description: Beam over each north window
    group: Beams
    material: block
    width: 190 mm
    depth: 600 mm
    effective_depth: 500 mm
    reinforcement: {tension: 2 x 12 mm, links: 8 mm @ 200 mm}
    span: 4.4 m
    line_loads: {G: 3.9 kN/m}   # the sill wall or the parapet above

  L1:
    type: beam
    description: Lintel over each door
    group: Beams
    material: block
    width: 190 mm
    depth: 400 mm
    effective_depth: 310 mm
    reinforcement: {tension: 1 x 12 mm}
    minor: true
    span: 1.4 m
    line_loads: {G: 3 kN/m}   # the blockwork up to the slab
