import pytest

from calclib.model.text import of_stories


@pytest.mark.parametrize(
    ("names", "count", "said"),
    [("L1", 1, "story L1"), ("1 to 3", 3, "stories 1 to 3"), ("Story1", 1, "Story1"), ("LEVEL 01", 1, "LEVEL 01")],
)
def test_a_story_is_not_called_a_story_twice(names, count, said):
    assert of_stories(names, count) == said
