import pytest

from reportgen.errors import EngineError
from reportgen.typeset import engine
from reportgen.typeset.engine import find_engine
from reportgen.typeset.pdf import typeset
from reportgen.typeset.preamble_cache import MARKER
from tests.support import pages


def run(body):
    tex = (
        rf"\documentclass{{article}}\usepackage{{lmodern}}\begin{{document}}{body}\end{{document}}"
    )
    return typeset(tex, find_engine())


def test_there_is_no_shell_escape():
    assert pages(run(r"Escape \the\pdfshellescape").pdf) == ["Escape 0 1"]


def test_files_outside_the_scratch_folder_cannot_be_read_or_written(tmp_path):
    (tmp_path / "secret.tex").write_text("secret")
    with pytest.raises(EngineError, match="not found"):
        run(rf"\input{{{tmp_path}/secret.tex}}")
    with pytest.raises(EngineError, match="can't write"):
        run(rf"\immediate\openout5={tmp_path}/new.tex x")


def test_the_users_tex_folders_do_not_leak_in(tmp_path, monkeypatch):
    for folder in (tmp_path, tmp_path / "texmf/tex/latex"):
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "lmodern.sty").write_text(r"\leaked")
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("TEXMFHOME", str(tmp_path / "texmf"))
    monkeypatch.setenv("TEXINPUTS", f"{tmp_path}:")
    assert pages(run("Clean").pdf) == ["Clean 1"]


def test_a_failure_gives_its_cause_and_keeps_the_log():
    with pytest.raises(EngineError, match=r"Undefined control sequence.*\\nonsense") as failure:
        run(r"\nonsense")
    assert "This is pdfTeX" in failure.value.log


def test_a_missing_glyph_is_a_failure():
    with pytest.raises(EngineError, match="Missing character"):
        run(r"\font\old=cmr10 \old\char200")


def test_an_overfull_box_is_reported():
    assert len(run(r"\hbox to 1pt{too wide}").overfull_boxes) == 1


def test_an_endless_document_is_stopped(monkeypatch):
    monkeypatch.setattr(engine, "TIME_LIMIT_S", 1)
    with pytest.raises(EngineError, match="stopped after 1 seconds"):
        run(r"\def\again{\again}\again")


def test_no_system_engine_is_a_clear_error(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(EngineError, match="texlive-latex-recommended"):
        find_engine("system")


def test_a_time_out_is_not_tried_again_without_the_cache(monkeypatch, tmp_path):
    start = rf"\documentclass{{article}}\usepackage{{lmodern}}{MARKER}\begin{{document}}"
    typeset(start + r"x\end{document}", find_engine(), cache=tmp_path)
    monkeypatch.setattr(engine, "TIME_LIMIT_S", 1)
    runs, run_once = [], engine.Engine.run
    monkeypatch.setattr(engine.Engine, "run", lambda *a: runs.append(a) or run_once(*a))
    with pytest.raises(EngineError, match="stopped after"):
        typeset(start + r"\def\again{\again}\again", find_engine(), cache=tmp_path)
    assert len(runs) == 1
