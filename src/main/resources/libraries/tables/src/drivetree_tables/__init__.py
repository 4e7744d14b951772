"""Joins, groups, pivots and unpivots tables."""


def identifier() -> str:
    return "drivetree.tables"


def name() -> str:
    return "Tables"


def version() -> str:
    return "1.0.0"
