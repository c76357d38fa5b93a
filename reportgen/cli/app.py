"""The commands and their arguments. Each imports its work only when it runs."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from reportgen.cli.console import show, warn
from reportgen.errors import ReportgenError
from reportgen.pipeline import catalogue
from reportgen.version import VERSION

app = typer.Typer(
    help="RF radiation hazard exhibits for satellite earth stations.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

_STATION_HELP = "A name in configs/, or a path."
Station = Annotated[str, typer.Argument(metavar="STATION", help=_STATION_HELP)]
Stations = Annotated[list[str] | None, typer.Argument(metavar="STATION...", help=_STATION_HELP)]
Out = Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")]
Layout = Annotated[
    Literal["classic", "full"] | None, typer.Option(help="Instead of the file's own layout.")
]
Engine = Annotated[
    Literal["embedded", "system"] | None,
    typer.Option(help="The pdfTeX that comes with reportgen (the default), or the one on PATH."),
]
Templates = Annotated[
    Path | None,
    typer.Option(metavar="DIR", exists=True, file_okay=False, help="Templates that override ours."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def _print_version(asked: bool) -> None:
    if asked:
        show(f"reportgen {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


def _chosen(names: list[str] | None, everything: bool, *folders: Path) -> list[str]:
    if bool(names) == everything:
        raise typer.BadParameter("name one or more stations, or give --all, but not both.")
    if names:
        files = [catalogue.find(name) for name in names]
        return list({Path(file).resolve(): file for file in files}.values())
    files = [file for folder in folders for file in catalogue.files_in(folder)]
    if not files:
        raise ReportgenError(f"{folders[0]}/ holds no station files. Run this beside that folder.")
    return files


@app.command()
def build(
    stations: Stations = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every station in configs/. Also writes fleet.csv.")
    ] = False,
    out: Out = Path("build"),
    layout: Layout = None,
    engine: Engine = None,
    templates: Templates = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Builds at once. By default, one a core.")
    ] = None,
) -> None:
    """Write DIR/NAME/NAME.pdf, .tex and .json, and print the PDF's path."""
    from reportgen.cli.building import run_build
    from reportgen.pipeline.build import Options

    files = _chosen(stations, everything, catalogue.STATIONS)
    options = Options.of(out, engine, layout, templates)
    raise typer.Exit(run_build(files, options, jobs, with_table=everything))


@app.command()
def calc(station: Station, as_json: Json = False) -> None:
    """Print the results, without TeX."""
    from reportgen.pipeline.assessment import assess
    from reportgen.pipeline.results import results_of, to_json

    assessment = assess(catalogue.find(station))
    warn(assessment.findings)
    if as_json:
        show(to_json(results_of(assessment)).rstrip())
    else:
        from reportgen.cli.tables import print_results

        print_results(assessment)


@app.command()
def check(
    stations: Stations = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every file in configs/ and configs/sites/.")
    ] = False,
    as_json: Json = False,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
) -> None:
    """Print every finding, and the audit of any filed figures."""
    from reportgen.cli.checking import run_check

    files = _chosen(stations, everything, catalogue.STATIONS, catalogue.SITES)
    raise typer.Exit(run_check(files, as_json, strict))


@app.command()
def new(name: Annotated[str, typer.Argument(help="A name for configs/, or a .yaml path.")]) -> None:
    """Write a commented station file to start from."""
    from reportgen.pipeline.starter import write_starter

    show(write_starter(name))


@app.command()
def schema(
    of_site: Annotated[bool, typer.Option("--site", help="That of site files instead.")] = False,
) -> None:
    """Print the JSON Schema of station files."""
    from reportgen.pipeline.results import to_json
    from reportgen.station.model import Station
    from reportgen.station.schema import json_schema
    from reportgen.station.site_model import Site

    show(to_json(json_schema(Site if of_site else Station)).rstrip())
