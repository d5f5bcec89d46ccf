"""One grammar in both directions: parse, generate, and say things that have only one meaning."""

# The names are imported on first use, so that the command can take charge of Ctrl-C before that begins.

__version__ = "0.1.0"

TYPE_CHECKING = False
if TYPE_CHECKING:
    from revgram._exports import *  # noqa: F403
else:

    def __getattr__(name):
        if name == "__all__" or not name.startswith("_"):
            from revgram import _exports

            globals().update({one: getattr(_exports, one) for one in (*_exports.__all__, "__all__")})
        if name not in globals():
            raise AttributeError(f"module 'revgram' has no attribute {name!r}")
        return globals()[name]

    def __dir__():
        __getattr__("__all__")
        return sorted(globals())


del TYPE_CHECKING
