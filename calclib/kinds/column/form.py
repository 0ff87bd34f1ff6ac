"""A column's fields in the workbench."""

from calclib.kinds.pier.form import BIAXIAL_SHEAR
from calclib.kinds.wall.form import LAYERS, SIZES, cage
from calclib.widgets.fields import COMPLETE, COVER, MATERIALS, PLANAR_LOADS, yes_or_no
from calclib.widgets.form import Fieldset, Form

FORM = Form(
    fieldsets=(
        Fieldset("Section", (*SIZES, COVER), labels_stand_alone=True),
        MATERIALS,
        Fieldset("Bars", cage("")),
        Fieldset(
            "Loads",
            (
                yes_or_no("overstrength_required", "Overstrength required"),
                yes_or_no("loads_have_overstrength", "Loads include it"),
                BIAXIAL_SHEAR,
                COMPLETE,
            ),
        ),
    ),
    listings=(*PLANAR_LOADS, LAYERS),
)
