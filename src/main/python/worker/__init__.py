"""Runs people's Python for the server, on CPython or GraalPy. docs/architecture.md describes the protocol."""
