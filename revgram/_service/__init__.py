"""The HTTP service and its workbench.

A request goes one way: `gate` admits it, `requests` gives it a type, `pool` finds it a `worker`, and there
`work` answers it. The server's own process never reads a grammar, a text or a meaning that was sent to it.
"""
