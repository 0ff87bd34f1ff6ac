"""Elements that are listed in a workbook."""
