"""Every hook. Each returns a mapping from names to objects, and is called once, when an engine is built."""
import pluggy
hookimpl = pluggy.HookimplMarker("revgram")
