import re

from calclib.batch.file_names import file_stems


def test_an_ordinary_id_is_its_own_file_name():
    ids = ["W1", "Core A-2", "P1.2", "Muro ñ"]
    assert list(file_stems(ids).values()) == ids


def test_no_id_can_leave_the_folder_or_take_anothers_file():
    ids = ["W1", "w1", "../W1", "a/b", "a\\b", "a_b", "C:W", "CON", "nul.x", "..", "W1.", "x" * 80, "x" * 79, "a?b"]
    stems = list(file_stems(ids).values())
    assert len({stem.casefold() for stem in stems}) == len(ids)
    for stem in stems:
        assert not re.search(r'[<>:"/\\|?*]|^[. ]|[. ]$', stem)
        assert stem.split(".")[0].upper() not in ("CON", "NUL")
        assert len(stem) < 80
