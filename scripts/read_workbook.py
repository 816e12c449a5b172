"""Prints a workbook as JSON, as openpyxl reads it: the rows of each sheet by its title."""

import json
import sys
import warnings
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape


def value_of(cell: Any) -> object:
    if cell.value is None or cell.data_type == "n":
        return cell.value
    if cell.is_date:
        return {"moment": cell.value.isoformat()}
    if cell.data_type == "s":
        # The format writes a control character as _x0001_, which openpyxl leaves to its caller.
        return unescape(cell.value)
    return {"type": cell.data_type, "value": cell.value}


# openpyxl only warns of a part that it has had to mend or drop.
warnings.simplefilter("error", UserWarning)
sheets = load_workbook(sys.argv[1])
json.dump(
    {sheet.title: [[value_of(cell) for cell in row] for row in sheet.rows] for sheet in sheets}, sys.stdout
)
