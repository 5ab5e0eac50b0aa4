format: 1
project: {name: EN 1996 reference cases}
code: EN 1996
materials:
  clay: {unit: clay, group: 2, fb: 15 MPa, mortar: general purpose, fm: 2.5 MPa, perpends: filled, gamma_M: 1.7, fvlt: 1 MPa}
  unfilled: {unit: clay, group: 2, fb: 15 MPa, mortar: general purpose, fm: 2.5 MPa, perpends: unfilled, gamma_M: 1.7}
  shell: {unit: clay, group: 2, fb: 15 MPa, mortar: general purpose, fm: 10 MPa, perpends: filled, shell_bedding: 100 mm, gamma_M: 2.0}
  weak: {unit: aggregate concrete, group: 1, fb: 3.6 MPa, mortar: general purpose, fm: 12 MPa, perpends: filled, gamma_M: 2.2}
members:
  W2:
    {type: wall, material: clay, length: 2.24 m, height: 2.59 m, thickness: 240 mm, checks: [in_plane_shear],
     design_actions: {
       LC1: {N: 229.585 kN, V: 29.61 kN, M: 77.031 kNm},
       LC6: {N: 135.182 kN, V: 29.61 kN, M: 77.031 kNm},
       reversed: {N: 135.182 kN, V: -29.61 kN, M: -77.031 kNm},
       overturns: {N: 60 kN, V: 29.61 kN, M: 77.031 kNm},
       uplift: {N: -10 kN, V: 5 kN, M: 0 kNm}}}
  W2-vertical:
    {type: wall, material: clay, length: 2.24 m, height: 2.59 m, thickness: 240 mm, supported_edges: 3, rho_2: 1.0,
     checks: [compression],
     design_actions: {
       LC1: {top: {N: 40.7 kN/m, M_out: 2.238 kNm/m}, middle: {N: 203.8 kN/m, M_out: 0.232 kNm/m}, base: {N: 208.51 kN/m, M_out: 1.774 kNm/m}},
       top-governs: {top: {N: 40.7 kN/m, M_out: 2.238 kNm/m}, middle: {N: 49 kN/m}, base: {N: 57 kN/m}},
       base-governs: {top: {N: 40.7 kN/m}, middle: {N: 120 kN/m}, base: {N: 208.51 kN/m, M_out: 1.774 kNm/m}}}}
  W1:
    {type: wall, material: clay, length: 10.36 m, height: 2.59 m, thickness: 240 mm, checks: [out_of_plane_shear],
     design_actions: {A: {N: 5.97 kN/m, V_out: 0.886 kN/m}, open-joint: {N: 5.97 kN/m, V_out: 0.886 kN/m, M_out: 0.5 kNm/m}}}
  unfilled:
    {type: wall, material: unfilled, length: 2.24 m, height: 2.59 m, thickness: 240 mm, checks: [in_plane_shear],
     design_actions: {A: {N: 135.182 kN, V: 29.61 kN, M: 77.031 kNm}, capped: {N: 900 kN, V: 150 kN, M: 77 kNm}}}
  shell-bedded:
    {type: wall, material: shell, length: 3.2 m, height: 2.6 m, thickness: 240 mm, checks: [in_plane_shear],
     design_actions: {A: {N: 210 kN, V: 40 kN}}}
  weak-unit:
    {type: wall, material: weak, length: 3.2 m, height: 2.6 m, thickness: 140 mm, checks: [in_plane_shear],
     design_actions: {A: {N: 210 kN, V: 40 kN}}}
  slender:
    {type: wall, material: weak, length: 5 m, height: 3.3 m, thickness: 140 mm, supported_edges: 4, rho_2: 0.75, checks: [compression],
     design_actions: {
       creep: {top: {N: 60 kN/m, M_out: 0.9 kNm/m}, middle: {N: 65 kN/m, M_out: 0.45 kNm/m}, base: {N: 70 kN/m}},
       pinned-by-eccentricity: {top: {N: 30 kN/m, M_out: 1.1 kNm/m}, middle: {N: 35 kN/m, M_out: 0.55 kNm/m}, base: {N: 40 kN/m}}}}
  by-cases:
    {type: wall, material: clay, length: 2.24 m, height: 2.59 m, thickness: 240 mm, checks: [in_plane_shear],
     loads: {G: {N: 135.182 kN}, Q: {N: 31.39 kN}, W: {V: 19.74 kN, M: 51.354 kNm}}}
