"""The rules for loads: how cases combine, whether a set is complete, and which loads count in a ratio of actions."""
