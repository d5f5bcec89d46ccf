"""What the plugins have handed over, and the guard that names a plugin which fails."""
