"""What an office's code is seen to read. The watch cannot be undone, so each case has a process."""

import json
import py_compile
import subprocess
import sys

import pytest

from calclib.office import files_read


def seen(code, folder):
    script = (
        f"import json, os, pathlib, runpy, sqlite3, subprocess, sys\n"
        f"watch = runpy.run_path({files_read.__file__!r})['FilesRead'](pathlib.Path('scratch').absolute())\n"
        f"{code}\nprint(json.dumps(watch.states))"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=folder, capture_output=True, check=True)
    return json.loads(done.stdout)


@pytest.mark.parametrize(
    ("code", "edited", "outdates"),
    [
        ("open('note').read()", "note", True),
        ("open('note').read()", "rules.py", False),
        ("open('note').read(); open('note', 'w').write('edited during the run')", "other", True),
        ("import rules", "rules.py", True),
        ("pathlib.Path('extra').exists()", "extra", True),
        ("os.path.isfile('extra')", "extra", True),
        ("try: open('extra')\nexcept OSError: pass", "extra", True),
        ("list(pathlib.Path().glob('*.csv'))", "new.csv", True),
        ("open('note', 'a').write('a log')", "note", False),
        ("open('plot', 'w').write('its own'); open('plot').read()", "plot", False),
    ],
)
def test_a_change_to_what_was_read_is_seen(tmp_path, code, edited, outdates):
    (tmp_path / "note").write_bytes(b"first")
    (tmp_path / "rules.py").write_bytes(b"LIMIT = 1")
    py_compile.compile(str(tmp_path / "rules.py"))  # so that an import does not open the source
    states = seen(code, tmp_path)
    (tmp_path / edited).write_bytes(b"second")
    assert any(files_read.state_of(read) != state for read, state in states.items()) == outdates


@pytest.mark.parametrize("code", ["subprocess.run([sys.executable, '-c', ''])", "sqlite3.connect(':memory:')"])
def test_what_comes_from_another_program_cannot_be_followed(tmp_path, code):
    assert seen(code, tmp_path) is None
