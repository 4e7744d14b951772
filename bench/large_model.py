"""The large model of the benchmarks: a chain of shops, with 2,019 nodes over 120 months for each hundred."""
import json
import math
import os
from itertools import cycle
from pathlib import Path
from typing import Any

MONTHS = 120
SHOPS_IN_AN_AREA = 10
NUMBERS = {"Staff": 4, "Wage": 3100, "Rent": 5200, "Shelf": 9000, "First stock": 2500}
FORMULAS = {
    "Demand": "[~Visitors] * [~Conversion] * [Season]",
    "Ordered": "[~Demand] * 1.05 + 40",
    "Sold": "min([~Demand], [~Stock before] + [~Ordered])",
    "Stock": "min([~Shelf], [~Stock before] + [~Ordered] - [~Sold])",
    "Takings": "[~Sold] * [Price] * [Inflation]",
    "Goods": "[~Ordered] * [Unit cost]",
    "Payroll": "[~Staff] * [~Wage] * [Inflation]",
    "Upkeep": "[~Rent] + 12 * sqrt([~Visitors])",
    "Costs": "[~Goods] + [~Payroll] + [~Upkeep]",
    "Profit": "[~Takings] - [~Costs]",
    "Levy": "if([~Profit] > 0, [~Profit] * [Levy rate], 0)",
    "Kept": "[~Profit] - [~Levy]",
}


def wave(name: str, level: float, phase: int) -> dict[str, Any]:
    values = [round(level * (1 + 0.3 * math.sin(phase + month / 2)), 4) for month in range(MONTHS)]
    return {"name": name, "kind": "series", "values": values}


def number(name: str, value: float) -> dict[str, Any]:
    return {"name": name, "kind": "number", "value": value}


def formula(name: str, text: str) -> dict[str, Any]:
    return {"name": name, "kind": "formula", "formula": text}


def shop(index: int) -> list[dict[str, Any]]:
    own = f"Shop {index} "
    return [
        *(number(own + name, value + index % 7) for name, value in NUMBERS.items()),
        wave(own + "Visitors", 8000 + 50 * (index % 90), index),
        wave(own + "Conversion", 0.4, 2 * index),
        {"name": own + "Stock before", "kind": "prior", "of": own + "Stock", "initial": own + "First stock"},
        *(formula(own + name, text.replace("~", own)) for name, text in FORMULAS.items()),
    ]


def chain(shops: int) -> dict[str, Any]:
    areas = [f"Area {area}" for area in range(shops // SHOPS_IN_AN_AREA)]
    nodes = [
        number("Price", 20), number("Unit cost", 9), number("Levy rate", 0.25), number("First cash", 1e5),
        wave("Season", 1, 0), wave("Inflation", 1.1, 1),
        *(node for index in range(shops) for node in shop(index)),
        *(formula(name, " + ".join(f"[Shop {index} Kept]" for index in range(area, shops, len(areas))))
          for area, name in enumerate(areas)),
        formula("All kept", " + ".join(f"[{name}]" for name in areas)),
        {"name": "Cash before", "kind": "prior", "of": "Cash", "initial": "First cash"},
        formula("Cash", "[Cash before] + [All kept]"),
    ]
    return {"format": 1, "name": "Chain", "timeline": {"start": "2027-01-01", "periods": MONTHS}, "nodes": nodes}


def chain_by_shop(shops: int) -> dict[str, Any]:
    """The same chain, with each formula written once."""
    items = [f"Shop {index}" for index in range(shops)]
    areas = [f"Area {area}" for area in range(100)]
    own = [shop(index) for index in range(shops)]
    nodes = [json.loads(json.dumps(node).replace("Shop 0 ", "")) for node in own[0]]
    for place, node in enumerate(nodes):
        for field in {"value", "values"} & node.keys():
            cells = [{"at": [item], field: each[place][field]} for item, each in zip(items, own)]
            node.update(by=["Shop"], cells=cells)
    model = chain(0)
    model["nodes"][-3:-2] = [*nodes, formula("All kept", "sumover(sumby([Kept], {Area}))")]
    model["dimensions"] = [
        {"name": "Area", "items": areas},
        {"name": "Shop", "items": [{"name": item, "in": {"Area": area}} for item, area in zip(items, cycle(areas))]},
    ]
    return model


def chosen() -> Any:
    """BENCH_MODEL may name another, with a number Price that reaches a node Cash."""
    return json.loads(Path(os.environ["BENCH_MODEL"]).read_text()) if "BENCH_MODEL" in os.environ else chain(100)
