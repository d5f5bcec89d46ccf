"""Meanings in the notation of the SLOG data set."""
