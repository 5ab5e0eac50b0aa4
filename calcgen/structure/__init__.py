"""From the loads on a building to the design actions on each member, whatever its kind and design code."""
