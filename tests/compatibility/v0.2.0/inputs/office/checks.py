from calclib import office_check
from calclib.equation import Length, equation, inch


@office_check("coupling_beam", at_most="b_w", mend="Widen the beam.")
@equation("Office rule 2", "Minimum beam width")
def minimum_width(h: Length) -> Length:
    b_min = max(h / 3, 12 * inch)
    return b_min
