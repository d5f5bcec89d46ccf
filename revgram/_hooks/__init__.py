"""The hook specifications, and the discovery of the plugins that implement them."""
