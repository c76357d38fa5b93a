"""Proves a package by rebuilding it from its own contents."""

import json
from dataclasses import dataclass
from typing import Literal

from reportgen.errors import EngineError, ReportgenError
from reportgen.pipeline.exhibit import Exhibit, make_exhibit
from reportgen.pipeline.toolchain import versions
from reportgen.review.diff import differences, result_changes
from reportgen.submission.confined import run_confined
from reportgen.submission.package import Package
from reportgen.typeset.engine import Engine
from reportgen.words import listed

_TYPESETTERS = {"engine"}


@dataclass(frozen=True)
class Verification:
    outcome: Literal["identical", "equivalent", "changed"]
    summary: str
    details: list[str]


def verify(package: Package, engine: Engine) -> Verification:
    if broken := package.broken_sums():
        return Verification("changed", "the files do not match the manifest.", broken)
    then, now = package.manifest.versions, versions(engine)
    upgraded = [tool for tool in then | now if then.get(tool) != now.get(tool)]
    upgrades = [f"{t}: {then.get(t, '(none)')} -> {now.get(t, '(none)')}" for t in upgraded]
    try:
        recorded = package.recorded_results()
        packaged = {suffix: package.member(suffix) for suffix in (".json", ".tex", ".pdf")}
        exhibit = run_confined(_rebuild, package, engine)
    except ReportgenError as error:
        if isinstance(error, EngineError) and not package.overrides:
            raise  # With our own templates, that is this machine's fault, not the package's.
        return Verification(
            "changed", "it cannot be rebuilt.", [*str(error).split("\n"), *upgrades]
        )

    results = json.loads(exhibit.json)
    changes = result_changes(recorded, results)
    if upgraded:  # A later release may report more than an earlier one did.
        changes = [change for change in changes if change.before is not None]
    found = differences([], changes)
    details = [*map(str, found.verdicts + found.figures), *upgrades]
    if not package.manifest.fingerprint == recorded.get("fingerprint") == results["fingerprint"]:
        summary = f"{package.manifest.name}.yaml is not the input that the exhibit was made from."
        return Verification("changed", summary, details)
    if changes:
        return Verification("changed", "the rebuilt figures or verdicts differ.", details)

    rebuilt = exhibit.files("")
    other = [suffix for suffix in packaged if packaged[suffix] != rebuilt[suffix]]
    names = listed(package.manifest.name + suffix for suffix in other)
    if not other:
        return Verification("identical", "the rebuild gives the same bytes.", [])
    # Another TeX explains another PDF, but not another .tex or other results.
    if upgraded and (other == [".pdf"] or set(upgraded) - _TYPESETTERS):
        summary = (
            f"the same figures and verdicts, but other bytes in {names}. "
            "Only the package's own versions can prove its PDF."
        )
        return Verification("equivalent", summary, upgrades)
    return Verification(
        "changed", f"the package's inputs and versions do not give its {names}.", []
    )


def _rebuild(package: Package, engine: Engine) -> Exhibit:
    """Without the cache, so that nothing is written outside a scratch folder."""
    return make_exhibit(package.assess(), engine, package.overrides)
