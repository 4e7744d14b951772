package dev.drivetree.testing;

import dev.drivetree.model.Model;
import dev.drivetree.model.dimension.ItemSet;

/** A small budget by shop and product, for the tests of the screens. */
public final class ShopModel {
    public static final String JSON = """
        {"format": 1, "name": "Shops", "timeline": {"start": "2027-01-01", "periods": 3},
         "dimensions": [
          {"name": "Region", "items": ["North", "South"]},
          {"name": "Shop", "items": [{"name": "Leeds", "in": {"Region": "North"}}, {"name": "York", "in": {"Region": "North"}},
                                     {"name": "Bath", "in": {"Region": "South"}}]},
          {"name": "Product", "items": ["Tea", "Cake"]}],
         "nodes": [
          {"name": "Price", "kind": "number", "value": 2, "total": "average", "by": ["Product"], "cells": [{"at": ["Cake"], "value": 5}]},
          {"name": "Units", "kind": "series", "values": [10, 20, 30], "rollUp": "sum", "by": ["Shop", "Product"],
           "cells": [{"at": ["Leeds", "Tea"], "values": [50, 60, 70]}]},
          {"name": "Rent", "kind": "number", "value": 10, "rollUp": "sum", "by": ["Shop"], "cells": [{"at": ["Leeds"], "value": 30}],
           "slider": {"min": 0, "max": 100, "step": 50}},
          {"name": "Sales", "kind": "formula", "formula": "[Price] * [Units]"},
          {"name": "Profit", "kind": "formula", "formula": "sumover([Sales], {Product}) - [Rent]", "publish": true}],
         "scenarios": [{"name": "Dear", "overrides": {"Price{Product: Tea}": 3}}]}
        """;

    private ShopModel() {}

    public static Model model() {
        return Models.fromFile(JSON);
    }

    public static ItemSet items(Model model, String braces) {
        return Models.address(model, "Units" + braces).items();
    }
}
