"""The limits of a project file, well above real use. docs/limits.md states them."""

FILE_BYTES = 50_000_000
PROJECT_BYTES = 200_000_000
FOLDER_FILES = 2_000
YAML_BYTES = 20_000_000  # this and the next four are for all of a project's YAML files together
YAML_FILES = 500
YAML_VALUES = 1_200_000
YAML_BLOCKS = 400_000  # mappings and lists
ALIASED_VALUES = 500_000
NESTING = 30
KEYS = 50_000  # in one mapping
MEMBER_VALUES = 100_000  # in one member or material, or in the rest of the file together
NAME_LENGTH = 200
TEXT_LENGTH = 200_000
MEMBERS = 20_000
INHERITED_VALUES = 1_500_000
TYPE_DEPTH = 20
LOAD_CASES = 50
COMBINATIONS = 2_000
REVERSING_CASES = 6
NAMED_VALUES = 5_000
FORMULA_LENGTH = 2_000
FORMULA_DEPTH = 50
EXPONENT = 100
UNIT_POWER = 12
MISTAKES = 500
