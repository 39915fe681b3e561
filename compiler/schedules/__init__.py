"""Member schedules in CSV and XLSX, rewritten as the elements of a spec."""
