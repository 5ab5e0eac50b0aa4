format: 1
project:
  name: Pump house
  job: "0437"
  revisions:
    - {rev: A, date: 2026-03-02, note: For approval}
    - {rev: B, date: 2026-04-14, note: The site moves to open ground}
code: AS 3700

firm: {name: Example Engineering, logo: logo.svg, accent: "#8a3b12"}

basis:
  scope: The blockwork of a pump house, 6 m by 4 m. Its steel roof and its footings are designed separately.
  load_path: The roof spans 4 m onto the long walls, and is tied down to their bars.
  stability: >
    The braced roof holds the top of each wall, and takes the wind to the walls that lie along it.
    Earthquake loads on so light a building are taken to be less than the wind's.

notes: |
  ## Site
  The building stands in **open ground**, with no shelter on any side. The wind factors on the sheet named *wind*
  are illustrations: take those of a real site from AS/NZS 1170.2.

  | Mark | Where | How many |
  |---|---|---|
  | W1 | North | 1 |
  | W2 | East and west | 2 |
  | W3 | Each side of the door | 2 |
pictures:
  - {file: plan.svg, caption: Plan of the walls}

values:
  long_side: {value: 6 m, description: Length of the building}
  short_side: {value: 4 m, description: Width of the building}
  eaves: {value: 3 m, description: Height of the walls}
  door: {value: 1.6 m, description: Width of the door}
  roof_dead: {value: = 0.4 kPa * short_side / 2, unit: kN/m, description: Weight of the roof on a long wall}
  roof_live: {value: = 0.25 kPa * short_side / 2, unit: kN/m, description: Imposed load on a long wall}

load_cases:
  Q: {kind: imposed, use: roof}
  Wx: {kind: wind, description: Along the building}
  Wy: {kind: wind, description: Across the building}

materials:
  block:
    {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3, fcg: 20 MPa,
     unit_weight: 22 kN/m3}

member_types:
  outer:
    type: wall
    material: block
    height: = eaves
    thickness: 190 mm
    reinforcement: {vertical: N12 @ 400 mm, horizontal: N12 @ 400 mm}

members:
  wind:
    type: calculation
    description: Ultimate wind pressures
    reference: AS/NZS 1170.2
    givens:
      V_R: {value: 57 m/s, description: Regional wind speed}
      M_z: {value: 0.99, description: Terrain and height multiplier}
      C_face: {value: 1.0, description: Net pressure coefficient on one wall}
      C_drag: {value: 1.2, description: Windward and leeward walls together}
      C_roof: {value: 1.1, description: Net uplift coefficient on the roof}
    steps:
      V_des: {formula: V_R * M_z, unit: m/s, description: Design wind speed}
      q: {formula: 0.5 * 1.2 kg/m3 * V_des^2, unit: kPa, description: Free-stream pressure}
      p: {formula: C_face * q, unit: kPa, description: Pressure on a wall}
      u: {formula: C_roof * q * short_side / 2, unit: kN/m, description: Uplift on a long wall}
      F_y: {formula: C_drag * q * long_side * eaves / 2, description: Force on the roof across the building}
      F_x: {formula: C_drag * q * short_side * eaves / 2, description: Force on the roof along the building}
    checks:
      tie_down:
        description: Roof anchors at 1.2 m
        demand: (u - 0.9 * roof_dead) * 1.2 m
        capacity: 8 kN
        reference: Roof design

  W1:
    like: outer
    description: North wall
    length: = long_side
    reinforcement: {horizontal: N16 @ 400 mm}
    line_loads: {G: = roof_dead, Q: = roof_live, Wx: = -wind.u, Wy: = -wind.u}
    pressures: {Wy: = wind.p}
    loads: {Wx: {V: = wind.F_x}}
    notes: This wall is given **all** of the wind along the building, as the south wall is cut by the door.

  W2:
    like: outer
    description: End walls
    length: = short_side
    pressures: {Wx: = wind.p}
    loads: {Wy: {V: = wind.F_y / 2}}

  W3:
    like: outer
    description: Beside the door, with the wind on half of it
    length: 2.2 m
    reinforcement: {vertical: 6 N12 @ 400 mm}
    line_loads: {G: = roof_dead, Q: = roof_live, Wy: = -wind.u * (1 + door / (2 * 2.2 m))}
    point_loads:
      L1: {loads: {G: 3 kN, Q: 0.5 kN}, position: 2.1 m, bearing_length: 200 mm, below_top: 600 mm}
    pressures: {Wy: = wind.p * (1 + door / (2 * 2.2 m))}

  L1:
    type: beam
    description: Lintel over the door
    material: block
    width: 190 mm
    depth: 590 mm
    effective_depth: 490 mm
    reinforcement: {tension: 2 N12, both_faces: true}
    span: = door + 200 mm
    line_loads: {G: = roof_dead, Q: = roof_live, Wy: = -wind.u}
