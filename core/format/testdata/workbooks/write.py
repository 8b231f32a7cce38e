"""Writes one workbook as several programs do, into the current folder.

It needs Debian's python3-openpyxl, python3-xlsxwriter, gnumeric and libreoffice-calc-nogui.
"""

import datetime
import pathlib
import subprocess
import tempfile

import openpyxl
import xlsxwriter

DAY = datetime.date(2024, 1, 2)
SHEETS: dict[str, list[list[object]]] = {
    "Cover": [["Made by the harbour office"], ["Year", 2024]],
    "Draft": [[9, 9], [9, 9]],
    "Game": [["Harbour"], [], [None, datetime.time(9), DAY], ["Boat", 1, "-1/3"], ["Côte  & co", 0.58, 2]],
    "Log": [["Date", "Boat", "Night drone"]] + [[DAY.replace(day=k + 1), True, k != 1] for k in range(3)],
    "Faults": [["=1/0", "=1/4"]],
    "Blank": [],
}
FORMATS = {datetime.time: "h:mm", datetime.date: "yyyymmdd", float: "0%"}

first = openpyxl.Workbook()
first.remove(first.active)
second = xlsxwriter.Workbook("xlsxwriter.xlsx", {"date_1904": True})
for name, rows in SHEETS.items():
    one, other = first.create_sheet(name), second.add_worksheet(name)
    for i, row in enumerate(rows):
        for j, value in enumerate(row):
            code = FORMATS.get(type(value), "General")
            one.cell(i + 1, j + 1, value).number_format = code
            other.write(i, j, value, second.add_format({"num_format": code}))
first["Draft"].sheet_state = "hidden"
first["Game"].row_dimensions[4].hidden = True
first["Game"]["B4"].comment = openpyxl.comments.Comment("A guess", "")
first.save("openpyxl.xlsx")
second.get_worksheet_by_name("Draft").hide()
second.get_worksheet_by_name("Game").set_row(3, options={"hidden": True})
second.close()

# Gnumeric's .xlsx does not record that a sheet is hidden.
subprocess.run(["ssconvert", "--recalc", "openpyxl.xlsx", "gnumeric.ods"], check=True)
for kind in ("xlsx", "ods"):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["soffice", "--headless", "--convert-to", kind, "--outdir", folder, "openpyxl.xlsx"], check=True)
        pathlib.Path(f"libreoffice.{kind}").write_bytes(pathlib.Path(folder, f"openpyxl.{kind}").read_bytes())
