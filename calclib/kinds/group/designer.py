"""A group has no reinforcement of its own. Its members are designed together, and advice for it changes them."""

from calclib.design.designer import Designer

DESIGNER = Designer(propose=lambda request: (), weight=None)
