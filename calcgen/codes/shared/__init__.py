"""What every design code is written with. Nothing here knows which code uses it."""
