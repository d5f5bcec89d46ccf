"""Doing one job for many inputs, in other processes or on other machines."""
