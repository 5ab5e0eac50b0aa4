format: 1
project:
  name: Four-storey apartments
  job: "0527"
  revisions:
    - {rev: A, date: 2026-04-13, note: For coordination}
    - {rev: B, date: 2026-05-18, note: For approval}
code: AS 3700
working: schedule

basis:
  scope: >
    The eight reinforced blockwork shear walls on each of four storeys, in a block 18 m by 10 m. The slabs, the
    columns between the walls and the footings are designed separately.
  load_path: >
    Concrete slabs span onto the walls and columns, which run straight down to strip and pad footings. The force
    table gives each wall's load at its top and its base, with its own weight included.
  stability: >
    The slabs share wind and earthquake among the walls by stiffness, with a tenth added for twist in plan. Each wall
    is a cantilever from its footing, with its vertical bars lapped from storey to storey. Outer walls also span
    from floor to floor under the wind on their face, which exceeds the earthquake load there.

materials:
  block: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3, fcg: 20 MPa}

load_cases:
  Wx: {kind: wind, description: East or west}
  Wy: {kind: wind, description: North or south}
  Ex: {kind: earthquake, description: East or west}
  Ey: {kind: earthquake, description: North or south}

member_types:
  upper:
    type: wall
    material: block
    height: 2.8 m
    thickness: 190 mm
    load_from: concrete slab
    reinforcement: {vertical: N12 @ 400 mm, horizontal: N12 @ 400 mm}
  lower:
    like: upper
    reinforcement: {vertical: N16 @ 400 mm}

schedules:
  - file: walls.csv

force_tables:
  - file: forces.csv     # each row goes to the wall that is named by its storey and label
    cases: {Dead: G, Live: Q, Wind X: Wx, Wind Y: Wy, Quake X: Ex, Quake Y: Ey}
