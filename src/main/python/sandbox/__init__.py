"""The guards around a CPython worker on Linux. docs/sandbox.md says what they promise."""
