"""A column under a discontinued wall (18.10.11): a pier that always follows the rules for columns."""
