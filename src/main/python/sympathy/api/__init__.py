"""Imports nothing by itself, since `table` needs numpy and pandas and not every runtime has them."""
