"""A core. Its section is checked in biaxial bending, and each leg as a planar wall."""
