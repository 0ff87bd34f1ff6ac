"""Every check of a group, and what it changes in its members' checks."""

from calclib.elements.checker import Checker
from calclib.kinds.group import checks
from calclib.kinds.group.case import GroupCase

CHECKER = Checker(GroupCase, checks.PROCEDURES, for_member=checks.as_member)
