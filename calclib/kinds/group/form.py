"""A group has no fields in the workbench."""

from calclib.widgets.form import Form

FORM = Form(hint="A group has no inputs of its own here. Edit its members.")
