format: 1
project: {name: AS 3700 reference cases}
code: AS 3700
materials:
  brick: {unit: clay, bedding: full, fuc: 20 MPa, mortar: M3}
  tested: {unit: clay, bedding: full, fuc: 20 MPa, mortar: M3, fmt: 0.4 MPa}
  hollow: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 0 %, fuc: 15 MPa, mortar: M3}
  half: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 50 %, fuc: 15 MPa, mortar: M3}
  block: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3}
members:
  brick:
    {type: wall, material: brick, length: 4 m, height: 2.7 m, thickness: 110 mm, checks: [in_plane_shear, overturning],
     design_actions: {
       A: {N: 45 kN/m, V: 60 kN},
       stress-cap: {N: 1100 kN, V: 300 kN},
       sustained: {N: 180 kN, V: -100 kN, sustained: true},
       uplift: {N: -5 kN, V: 10 kN},
       quake: {N: 230 kN, N_permanent: 200 kN, V: 90 kN, earthquake: true}}}
  quake-0.8:
    {type: wall, material: brick, length: 4 m, height: 2.7 m, thickness: 110 mm, gravity_induces_earthquake: false,
     checks: [in_plane_shear], design_actions: {A: {N: 230 kN, N_permanent: 200 kN, V: 90 kN, earthquake: true}}}
  bond-cap:
    {type: wall, material: tested, length: 3.1 m, height: 2.7 m, thickness: 230 mm, connectors: true,
     checks: [in_plane_shear, vertical_shear], design_actions: {A: {N: 70 kN, V: 80 kN, V_vertical: 95 kN}}}
  no-connectors:
    {type: wall, material: brick, length: 3.1 m, height: 2.7 m, thickness: 230 mm,
     checks: [vertical_shear], design_actions: {A: {V_vertical: 5 kN}}}
  on-slip-joint:
    {type: wall, material: brick, length: 3.1 m, height: 2.7 m, thickness: 110 mm, shear_plane: slip joint,
     checks: [in_plane_shear], design_actions: {A: {N: 70 kN, V: 8 kN}}}
  hollow:
    {type: wall, material: hollow, length: 3.4 m, height: 2.6 m, thickness: 190 mm,
     checks: [in_plane_shear, out_of_plane_shear], design_actions: {A: {N: 18 kN/m, V: 33 kN, V_out: 2.1 kN/m}}}
  squat:
    {type: wall, material: block, length: 4 m, height: 2.7 m, thickness: 190 mm,
     reinforcement: {vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm, edge_distance: 100 mm},
     checks: [in_plane_shear, overturning, out_of_plane_shear],
     design_actions: {
       A: {N: 120 kN, V: 200 kN, V_out: 14 kN/m},
       storeys-above: {N: 400 kN, V: 200 kN, M: 1700 kNm, V_out: 30 kN/m}}}
  tall:
    {type: wall, material: block, length: 1.8 m, height: 3 m, thickness: 190 mm,
     reinforcement: {vertical: 5 N16 @ 400 mm, horizontal: N12 @ 400 mm, end_bars: 1 N20},
     checks: [in_plane_shear, overturning], design_actions: {A: {N: 90 kN, V: 95 kN}}}
  half-grouted:
    {type: wall, material: half, length: 5.2 m, height: 2.8 m, thickness: 190 mm,
     reinforcement: {vertical: N12 @ 400 mm, horizontal: N16 @ 800 mm},
     checks: [in_plane_shear, out_of_plane_shear], design_actions: {A: {N: 90 kN, V: 310 kN, V_out: 9 kN/m}}}
  too-little-steel:
    {type: wall, material: block, length: 4 m, height: 2.7 m, thickness: 190 mm,
     reinforcement: {vertical: N12 @ 600 mm, horizontal: N12 @ 400 mm},
     checks: [in_plane_shear], design_actions: {A: {N: 120 kN, V: 200 kN}}}
  too-little-horizontal:
    {type: wall, material: block, length: 4 m, height: 2.7 m, thickness: 190 mm,
     reinforcement: {vertical: N16 @ 400 mm, horizontal: N12 @ 600 mm},
     checks: [in_plane_shear], design_actions: {A: {N: 120 kN, V: 200 kN}}}
  no-edge-bar:
    {type: wall, material: block, length: 4 m, height: 2.7 m, thickness: 190 mm,
     reinforcement: {vertical: 8 N16 @ 400 mm, horizontal: N12 @ 400 mm, edge_distance: 500 mm},
     checks: [in_plane_shear], design_actions: {A: {N: 120 kN, V: 100 kN}}}
  off-centre:
    {type: wall, material: block, length: 4 m, height: 2.7 m, thickness: 190 mm,
     reinforcement: {vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm, effective_depth: 125 mm},
     checks: [in_plane_shear, out_of_plane_shear],
     design_actions: {A: {N: 120 kN, V: 100 kN, V_out: 30 kN/m}, earth: {N: 120 kN, V: 100 kN, V_out: 30 kN/m, sustained: true}}}
  at-2.3:
    {type: wall, material: block, length: 1 m, height: 2300 mm, thickness: 190 mm,
     reinforcement: {vertical: 3 N16 @ 400 mm, horizontal: N12 @ 400 mm},
     checks: [in_plane_shear], design_actions: {A: {N: 40 kN, V: 50 kN}}}
  pier:
    {type: wall, material: block, length: 1 m, height: 2.8 m, thickness: 190 mm,
     reinforcement: {vertical: 3 N16 @ 400 mm, horizontal: N10 @ 400 mm},
     checks: [in_plane_shear], design_actions: {A: {N: 40 kN, V: 50 kN}}}
  by-cases:
    {type: wall, material: brick, length: 4 m, height: 2.7 m, thickness: 110 mm, checks: [in_plane_shear, overturning],
     loads: {G: {N: 50 kN/m}, Q: {N: 15 kN/m}, W: {N: 20 kN, V: 55 kN}}}
  by-cases-quake:
    {type: wall, material: brick, length: 4 m, height: 2.7 m, thickness: 110 mm, checks: [in_plane_shear],
     loads: {G: {N: 50 kN/m}, Q: {N: 15 kN/m}, W: {V: 55 kN}, E: {V: 70 kN}}}
  lintel:
    {type: beam, material: block, width: 190 mm, depth: 390 mm, effective_depth: 300 mm,
     reinforcement: {tension: 2 N12}, checks: [shear, bending], design_actions: {A: {V: 16 kN, M: 12 kNm}}}
  links:
    {type: beam, material: block, width: 190 mm, depth: 590 mm, effective_depth: 490 mm,
     reinforcement: {tension: 2 N16, links: N10 @ 400 mm}, checks: [shear, bending], design_actions: {A: {V: 60 kN, M: 55 kNm}}}
  links-at-ceiling:
    {type: beam, material: block, width: 140 mm, depth: 590 mm, effective_depth: 490 mm,
     reinforcement: {tension: 2 N24, links: N12 @ 200 mm}, checks: [shear, bending], design_actions: {A: {V: 80 kN, M: 55 kNm}}}
  links-too-wide:
    {type: beam, material: block, width: 190 mm, depth: 390 mm, effective_depth: 300 mm,
     reinforcement: {tension: 2 N12, links: N10 @ 400 mm}, checks: [shear], design_actions: {A: {V: 30 kN}}}
