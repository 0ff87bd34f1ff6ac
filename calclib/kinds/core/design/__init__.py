"""Where the design of a core differs from that of a wall."""
