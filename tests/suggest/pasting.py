"""Runs `calcgen suggest` and pastes what it prints back into the project, as a user would."""

import json
import textwrap

import yaml

from calcgen import InputError
from tests.record.samples import run
from tests.support import member_of, results_of, write_project


def suggest(folder, text, *arguments):
    return run("suggest", write_project(folder, text), *arguments)


def advice_of(folder, text, member, *arguments):
    (advice,) = json.loads(suggest(folder, text, member, "--json", *arguments).stdout)["members"]
    return advice


def printed_blocks(output):
    """The lines to paste, each read as YAML."""
    blocks = []
    for line in output.splitlines():
        if line.startswith(("  Lightest", "  Least", "  Or ")):
            blocks.append([])
        elif line.startswith("  No "):
            break
        elif line.startswith("    "):
            blocks[-1].append(line)
    return [yaml.load(textwrap.dedent("\n".join(block)), yaml.BaseLoader) for block in blocks]


def pasted(text, keys):
    return yaml.safe_dump(_merged(yaml.load(text, yaml.BaseLoader), keys), sort_keys=False)


def _merged(tree, keys):
    return tree | {k: _merged(tree.get(k, {}), v) if isinstance(v, dict) else v for k, v in keys.items()}


def passes(text, member):
    try:
        return member_of(results_of(text), member)["status"] == "pass"
    except InputError:
        return False
