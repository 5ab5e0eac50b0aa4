format: 1
project: {name: Format sample}
code: EN 1996
materials:
  clay: {unit: clay, group: 1, fb: 15 MPa, mortar: general purpose, fm: 6 MPa, perpends: filled, gamma_M: 2.3}
members:
  W1:
    type: wall
    material: clay
    length: 4 m
    height: 2.7 m
    thickness: 215 mm
    rho_2: 0.75
    design_actions:
      ULS: {top: {N: 100 kN/m, M_out: 1 kNm/m}, base: {N: 110 kN/m}}
