from sphinx.cmd.build import build_main

from heatmark.bank.scaffold import start_problem


def test_a_site_builds_again_after_a_problem_is_removed_and_drops_its_solution(tmp_path):
    start_problem("kept", tmp_path / "bank")
    record, _ = start_problem("withdrawn", tmp_path / "bank")
    docs, out = tmp_path / "docs", tmp_path / "out"
    docs.mkdir()
    settings = 'extensions = ["heatmark.gallery.extension"]\nheatmark_bank = "../bank"'
    (docs / "conf.py").write_text(settings, encoding="utf-8")
    (docs / "index.rst").write_text(".. toctree::\n\n   gallery/index", encoding="utf-8")

    def build():
        assert build_main(["-q", "-W", str(docs), str(out)]) == 0
        return sorted(path.name for path in out.rglob("plot_withdrawn.*"))

    assert {"plot_withdrawn.html", "plot_withdrawn.py", "plot_withdrawn.ipynb"} <= set(build())
    record.unlink()
    assert not [name for name in build() if name.endswith((".html", ".py", ".ipynb"))]
    assert (out / "gallery" / "plot_kept.html").is_file()
