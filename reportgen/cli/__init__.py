"""The command line. Data goes to stdout and all else to stderr; no traceback reaches a user."""

import atexit
import gc
import io
import os
import signal
import sys

from reportgen.cli.app import app
from reportgen.cli.console import say
from reportgen.errors import explain


def main() -> None:
    # Pydantic would otherwise search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Our matrices are small, and idle BLAS threads would spin on the cores that builds need.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Start-up makes many objects and little garbage: collect less often, and not on the way out.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="reportgen")
    except Exception as error:
        failure = explain(error)
        say(str(failure))
        sys.exit(failure.exit_status)
