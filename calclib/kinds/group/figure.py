"""The members of a group side by side, to one scale. Their real places in the line are not known."""

from calclib.drawings.canvas import WIDTH, Canvas, shortened
from calclib.drawings.drafting import CONCRETE, Frame, scale_to_fit
from calclib.kinds.group.case import GroupCase

_TALLEST = 190.0


def group_svg(case: GroupCase) -> str:
    walls = [(s.given.id, s.given, [story.l_w for story in s.given.stories]) for s in case.segments]
    walls += [(core.given.id, core.frame, [core.length] * len(core.stories)) for core in case.cores]
    gap = max((beam.given.l_n for beam in case.beams), default=0.0) or 0.3 * max(max(each[2]) for each in walls)
    boxes, x = [], 0.0
    for name, wall, lengths in walls:
        for story, length in zip(wall.stories, lengths, strict=True):
            top = wall.h_w if story.top is None else story.top
            boxes.append((x, story.bottom, length, top - story.bottom, ""))
        boxes.append((x, 0.0, max(lengths), 0.0, name))
        x += max(lengths) + gap
    tops = {story.name: story.top for _, wall, _ in walls[:1] for story in wall.stories}
    left, top = (max(walls[0][2]) if walls else 0.0), 0.0
    for beam in (each.given for each in case.beams):
        top = (beam.level and tops.get(beam.level)) or top + 3 * beam.h
        boxes.append((left, top - beam.h, beam.l_n, beam.h, beam.id))

    window = (0.0, max(box[0] + box[2] for box in boxes), 0.0, max(box[1] + box[3] for box in boxes))
    scale, canvas = scale_to_fit(window, WIDTH - 80, _TALLEST), Canvas()
    frame = Frame(((WIDTH - window[1] * scale) / 2, 2), window, scale)
    for x, y, wide, tall, _ in boxes:
        canvas.shape([frame.rectangle(x, x + wide, y, y + tall)], CONCRETE)
    for x, y, wide, tall, name in boxes:
        # A beam is narrow, so its name goes beside the whole line.
        if tall:
            canvas.text(
                (frame(window[1], 0)[0] + 4, frame(0, y + tall / 2)[1]), shortened(name, frame.corner[0] - 6), "start"
            )
        else:
            canvas.text(
                (frame(x + wide / 2, 0)[0], frame.bottom + 6),
                shortened(name, min((wide + gap) * scale, 80 + wide * scale)),
            )
    canvas.text((WIDTH / 2, frame.bottom + 17), "To scale, but set side by side in the order listed")
    return canvas.svg(frame.bottom + 23)
