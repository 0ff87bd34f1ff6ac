"""What the checks of every kind of element are written with, and what runs them."""
