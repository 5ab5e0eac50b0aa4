format: 1
project: {name: AS 3700 reference cases in compression and bending}
code: AS 3700
materials:
  M3-15: {unit: clay, bedding: full, fuc: 15 MPa, mortar: M3}
  M4-20: {unit: clay, bedding: full, fuc: 20 MPa, mortar: M4}
  M3-10: {unit: clay, bedding: full, fuc: 10 MPa, mortar: M3}
  block: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3, fcg: 20 MPa}
member_types:
  leaf: {type: wall, material: M3-15, length: 4 m, height: 3 m, thickness: 110 mm, design_actions: {A: {N: 40 kN/m}}}
members:
  under-a-slab: {like: leaf, load_from: concrete slab}
  under-timber: {like: leaf, height: 1.5 m}
  refined: {like: leaf, material: M4-20, height: 2.7 m, ends_restrained: 2, eccentricity: = 110 mm / 6}
  edge-held:
    {like: leaf, material: M3-10, length: 1 m, thickness: 90 mm, edges_held: 1, eccentricity: 30 mm,
     other_eccentricity: 10 mm}
  grouted: {like: leaf, material: block, thickness: 190 mm}
  flexure:
    like: leaf
    checks: [out_of_plane_bending]
    design_actions:
      A: {N: 2.09 kN/m, V_out: 0.3 kN/m, M_out: 0.2 kNm/m}
      B: {N: 88 kN/m, V_out: 0.3 kN/m, M_out: 0.2 kNm/m}
