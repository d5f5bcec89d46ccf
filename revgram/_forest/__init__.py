"""What is read off a finished chart: counts, derivations, meanings, words and trees."""
