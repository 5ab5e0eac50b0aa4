"""The typed models of a project file, and the strict grammars of what is typed into it. No files are read here."""
