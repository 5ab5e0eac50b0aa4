format: 1
project: {name: EN 1996 reference cases in bearing and bracing}
code: EN 1996
materials:
  clay: {unit: clay, group: 1, fb: 15 MPa, mortar: general purpose, fm: 10 MPa, perpends: filled, gamma_M: 2.2}
bracing:
  stiff_floors: true
  stiffness: bending
  storeys:
    ground: {height: 3 m, centre: {x: 5 m, y: 4 m}, vertical_load: {G: 900 kN}, loads: {W: {along: y, force: 100 kN}}}
member_types:
  wall: {type: wall, material: clay, height: 2.8 m, thickness: 200 mm, line_loads: {G: 90 kN/m}}
members:
  A: {like: wall, length: 4 m, bracing: {storey: ground, along: y, start: {x: 0 m, y: 2 m}}}
  B: {like: wall, length: 2 m, bracing: {storey: ground, along: y, start: {x: 6 m, y: 2 m}}}
  C: {like: wall, length: 3 m, bracing: {storey: ground, along: y, start: {x: 10 m, y: 2 m}}}
  D: {like: wall, length: 5 m, bracing: {storey: ground, along: x, start: {x: 2 m, y: 0 m}}}
  E: {like: wall, length: 2.5 m, bracing: {storey: ground, along: x, start: {x: 2 m, y: 8 m}}}
  under-a-beam:
    like: wall
    length: 4 m
    point_loads: {B1: {loads: {G: 60 kN}, position: 600 mm, bearing_length: 200 mm}}
