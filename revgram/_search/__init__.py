"""Running a chart for one call: its options, its drivers in both directions, and the types of its results."""
