"""Results to pages: markup, sketches, rendering and assembly. No engineering is done here."""
