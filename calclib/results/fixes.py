"""What a check declares of the reinforcement that corrects it. `calclib design` picks its checks by this alone."""

from enum import Flag, auto


class Fix(Flag):
    """A trial runs its checks in this order, so the quick ones come first."""

    NONE = 0  # no reinforcement of this element corrects it

    HOOPS = auto()  # the hoops of an end, a cage or a beam: their size, spacing and legs
    AXIAL_HOOPS = auto()  # a beam's horizontal legs, which it needs only under axial load
    CAGE_SPACING = auto()  # room between the bars of a section that is one cage
    PERIMETER = auto()  # a beam's stirrups and side bars
    VERTICAL = auto()  # the web's vertical bars
    HORIZONTAL = auto()  # the web's horizontal bars, which in a pier are its hoops
    SHEAR = auto()  # whatever carries the shear
    SHARED_SHEAR = auto()  # that too, as it may raise φ in the limit that a line of walls shares
    CURTAINS = auto()  # a second curtain
    BARS = auto()  # another size or number of the main bars
    END_LENGTH = auto()  # a longer hooped end
    ANCHORAGE = auto()  # a longer or better hooped core at an end, or smaller horizontal bars
    FLANGE = auto()  # a flange's bars and hoops
    COMPRESSION_ZONE = auto()  # more bars at the compressed end, to bring the neutral axis nearer
    AXIAL = auto()  # more main bars, anywhere
    MOMENT = auto()  # more main bars on the side that the governing load puts in tension
    BIAXIAL = auto()  # more main bars, for moments about both axes
    BAR_AREA = auto()  # a minimum area of main bars
    JOINT = auto()  # more vertical bars across a joint
    OTHER_END = auto()  # more main bars, for the moment at the other end of a story
    SHEAR_ACROSS = auto()  # hoop legs across the thickness
    WEB_TIES = auto()  # the web's crossties
    LAYERS = auto()  # bars in place of `layers` that disagree with the other keys
    NEUTRAL_AXIS = auto()  # enough main bars for the section to have one under each load
    EDGE_BARS = auto()  # the bars above and below a pier at the edge of a wall

    # Lengths that follow from the bars, once those are chosen.
    EMBEDMENT = auto()
    HOOP_EXTENSION = auto()

    CONCRETE = auto()  # no reinforcement, but other sizes or f'c. Advice to change those must not make it fail.


FLEXURE = Fix.AXIAL | Fix.MOMENT | Fix.BIAXIAL
REINFORCEMENT = ~(Fix.EMBEDMENT | Fix.HOOP_EXTENSION | Fix.CONCRETE)  # all that is searched for
