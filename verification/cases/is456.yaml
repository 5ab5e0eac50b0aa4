format: 1
project: {name: IS 456 reference cases}
code: IS 456
materials:
  M20: {fck: 20 MPa, fy: 415 MPa}
  M25: {fck: 25 MPa, fy: 500 MPa}
  M28: {fck: 28 MPa, fy: 415 MPa}
  M15: {fck: 15 MPa, fy: 250 MPa}
members:
  nptel:
    {type: beam, material: M20, width: 250 mm, depth: 500 mm, effective_depth: 450 mm,
     reinforcement: {tension: 2 x 32 mm, links: 2 x 10 mm @ 145 mm}, checks: [shear], design_actions: {A: {V: 250 kN}}}
  one-leg:
    {type: beam, material: M25, width: 190 mm, depth: 600 mm, effective_depth: 500 mm,
     reinforcement: {tension: 2 x 16 mm, links: 10 mm @ 200 mm}, checks: [shear, bending], design_actions: {A: {V: -95 kN, M: 70 kNm}}}
  lintel:
    {type: beam, material: M15, width: 140 mm, depth: 400 mm, effective_depth: 320 mm, minor: true,
     reinforcement: {tension: 1 x 12 mm}, checks: [shear, bending], design_actions: {A: {V: 6 kN, M: 4 kNm}}}
  at-ceiling:
    {type: beam, material: M20, width: 140 mm, depth: 600 mm, effective_depth: 500 mm,
     reinforcement: {tension: 2 x 25 mm, links: 16 mm @ 200 mm}, checks: [shear, bending], design_actions: {A: {V: 210 kN, M: 90 kNm}}}
  links-too-wide:
    {type: beam, material: M28, width: 190 mm, depth: 600 mm, effective_depth: 500 mm,
     reinforcement: {tension: 2 x 20 mm, links: 12 mm @ 400 mm}, checks: [shear], design_actions: {A: {V: 80 kN}}}
  squat:
    {type: wall, material: M20, length: 3 m, height: 2.4 m, thickness: 150 mm,
     reinforcement: {vertical: 10 mm @ 400 mm, horizontal: 10 mm @ 200 mm}, checks: [in_plane_shear, out_of_plane_shear],
     design_actions: {
       A: {N: 450 kN, V: 600 kN, V_out: 25 kN/m},
       permanent: {N: 450 kN, N_permanent: 300 kN, V: 900 kN, V_out: 25 kN/m},
       relieved: {N: 270 kN, N_permanent: 300 kN, V: 600 kN, V_out: 25 kN/m},
       delta-cap: {N: 3000 kN, N_permanent: 2000 kN, V: 600 kN, V_out: 25 kN/m}}}
  square:
    {type: wall, material: M25, length: 2.8 m, height: 2800 mm, thickness: 190 mm,
     reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 12 mm @ 200 mm}, checks: [in_plane_shear], design_actions: {A: {V: 700 kN}}}
  ratio-1.5:
    {type: wall, material: M20, length: 2 m, height: 3 m, thickness: 150 mm,
     reinforcement: {vertical: 10 mm @ 400 mm, horizontal: 10 mm @ 200 mm}, checks: [in_plane_shear], design_actions: {A: {V: 500 kN}}}
  slender:
    {type: wall, material: M20, length: 1 m, height: 3.4 m, thickness: 150 mm,
     reinforcement: {vertical: 10 mm @ 400 mm, horizontal: 10 mm @ 200 mm}, checks: [in_plane_shear], design_actions: {A: {V: 120 kN}}}
  two-layers:
    {type: wall, material: M20, length: 4 m, height: 2 m, thickness: 280 mm,
     reinforcement: {vertical: 2 x 16 mm @ 200 mm, horizontal: 2 x 16 mm @ 200 mm, effective_depth: 230 mm},
     checks: [in_plane_shear, out_of_plane_shear], design_actions: {A: {V: 2500 kN, V_out: 90 kN/m}}}
  by-cases:
    {type: wall, material: M20, length: 3 m, height: 3.3 m, thickness: 190 mm,
     reinforcement: {vertical: 12 mm @ 400 mm, horizontal: 10 mm @ 200 mm}, checks: [in_plane_shear],
     loads: {G: {N: 90 kN/m}, Q: {N: 30 kN/m}, W: {V: 180 kN}, E: {V: 260 kN}}}
