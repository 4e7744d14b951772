"""Libraries of custom nodes: importing them, describing them, and running their nodes and tests."""
