"""The `.rg` notation."""
