"""Tables as people save them: workbooks and CSV files, and their numbers and units."""
