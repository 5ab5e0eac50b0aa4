format: 1
project: {name: IS 456 reference case in compression}
code: IS 456
materials:
  M20: {fck: 20 MPa, fy: 415 MPa}
members:
  braced:
    {type: wall, material: M20, length: 3 m, height: 3 m, thickness: 150 mm, ends_restrained: 2,
     reinforcement: {vertical: 10 mm @ 400 mm, horizontal: 10 mm @ 200 mm}, design_actions: {A: {N: 300 kN/m}}}
