"""Makes the invented files in tables/, with other programs' writers and not with our own.

Run it from this folder. It needs LibreOffice, and a Python with openpyxl, xlwt, dbf and GDAL's bindings. The tests need
only its output.
"""
import datetime as dt
import os
import subprocess

import dbf
import openpyxl
import xlwt
from openpyxl.comments import Comment
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from osgeo import gdal

gdal.UseExceptions()
os.makedirs("tables", exist_ok=True)
os.chdir("tables")

# A title, a header of two rows, and two trips whose date and boat are merged down over their sets.
MARCH, JUNE = dt.date(2004, 3, 9), dt.date(2005, 6, 30)
ROWS = [
    ["Logbook"],
    ["date", "boat", "position", None, "soak", "kg"],
    [None, None, "lon", "lat"],
    [MARCH, "Ærø", -20.5, 48.25, dt.timedelta(hours=1.5), 12.5],
    [None, None, -20.75, 48.5, dt.timedelta(hours=30), 0],
    [None, None, "Total", None, None, 12.5],
    [JUNE, "Þór", -21, 49, dt.timedelta(minutes=45), 7],
    [None, None, -21.25, 49.5, dt.timedelta(hours=1), 3],
]
MERGED = [(1, 1, 1, 6), (2, 3, 1, 1), (2, 3, 2, 2), (2, 2, 3, 4), (2, 3, 5, 5), (2, 3, 6, 6),
          (4, 6, 1, 1), (4, 6, 2, 2), (7, 8, 1, 1), (7, 8, 2, 2)]
FORMATS = {dt.date: "dd/mm/yyyy", dt.timedelta: "[h]:mm"}


def xlsx(from1904):
    book = openpyxl.Workbook()
    if from1904:
        book.epoch = CALENDAR_MAC_1904
    hidden = book.active
    hidden.sheet_state = "hidden"
    sheet = book.create_sheet("sets")
    book.active = 1
    for row in ROWS:
        sheet.append(row)
        hidden.append(["old"] * 6)
    for row in sheet.iter_rows():
        for cell in row:
            cell.number_format = FORMATS.get(type(cell.value), "General")
    for top, bottom, left, right in MERGED:
        sheet.merge_cells(start_row=top, end_row=bottom, start_column=left, end_column=right)
    sheet["F4"].comment = Comment("weighed ashore", "")
    return book, sheet


def xls(name, from1904):
    book = xlwt.Workbook()
    book.dates_1904 = from1904
    sheet = book.add_sheet("sets")
    for r, row in enumerate(ROWS):
        for c, value in enumerate(row):
            style = xlwt.easyxf(num_format_str=FORMATS.get(type(value), "General"))
            if value is not None:
                sheet.write(r, c, value / dt.timedelta(days=1) if isinstance(value, dt.timedelta) else value, style)
    for top, bottom, left, right in MERGED:
        sheet.merged_ranges.append((top - 1, bottom - 1, left - 1, right - 1))
    book.save(name)


xlsx(True)[0].save("openpyxl-1904.xlsx")
xls("xlwt-1904.xls", True)

# LibreOffice works out these formulas, and saves their values.
name = "libreoffice.xlsx"
book, sheet = xlsx(False)
sheet["F7"], sheet["B7"] = "=3+4", '="Þ"&"ór"'
sheet["G3"], sheet["G4"], sheet["G5"] = "rate", "=F4/F5", 2
book.save(name)
for kind in "xls", "ods":
    subprocess.run(["soffice", "--headless", "--convert-to", kind, name], check=True)
os.remove(name)

with dbf.Table("foxpro.dbf", "hooks I null; kg B null; port C(8); price Y; hauled T", dbf_type="vfp", codepage="cp865") as table:
    table.append((1200, 12.5, "Ærø", 3.25, dt.datetime(2004, 3, 9, 18, 30)))
    table.append((dbf.Null, dbf.Null, "", 0, None))

AREAS = "../org/catchgrid/tools/gis/layer/areas.geojson"
for name, driver in ("areas.kml", "KML"), ("areas.kmz", "LIBKML"):
    gdal.VectorTranslate(name, AREAS, options=f"-f {driver} -a_srs EPSG:4326")
gdal.FileFromMemBuffer("/vsimem/sets.csv", "name,kg,WKT\nA,12.5,POINT (-20.5 48.25)\nB,,POINT (179 -41)\n")
gdal.VectorTranslate("sets.gpx", "/vsimem/sets.csv",
                     options="-f GPX -a_srs EPSG:4326 -nlt POINT -select name,kg -dsco GPX_USE_EXTENSIONS=YES")
