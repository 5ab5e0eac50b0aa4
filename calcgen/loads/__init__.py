"""From load cases and the building to the actions on each member, whatever the design code."""
