"""Prints findings as they are found, so that memory does not grow with the fleet."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict

from reportgen.cli.console import say, show
from reportgen.pipeline.assessment import findings_in
from reportgen.words import counted


def run_check(files: Sequence[str], as_json: bool, strict: bool) -> int:
    counts: Counter[str] = Counter()
    for file in files:
        for finding in findings_in(file):
            if as_json:
                print(",\n " if counts else "[\n ", json.dumps(asdict(finding)), end="")
            else:
                show(finding)
            counts[finding.severity] += 1
    if as_json:
        print("\n]" if counts else "[]")
    say(
        f"{counted(len(files), 'file')} checked: {counted(counts['error'], 'error')}, "
        f"{counted(counts['warning'], 'warning')}."
    )
    return int(bool(counts["error"] or (strict and counts["warning"])))
