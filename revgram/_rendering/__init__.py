"""Trees and forests as SVG pictures, and trees as those of NLTK."""
