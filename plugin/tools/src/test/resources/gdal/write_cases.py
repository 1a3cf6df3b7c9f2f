"""Writes the files that GdalComparison reads, and cases.json with GDAL's reading of each.

Usage: write_cases.py FOLDER SEED COUNT
"""

import json
import random
import sys

from osgeo import gdal, ogr, osr

import layers
import rasters
import systems

folder, seed, count = sys.argv[1], sys.argv[2], int(sys.argv[3])
for library in (gdal, ogr, osr):
    library.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
# Each case has a generator of its own, so that it is the same whatever the count.
cases = dict(
    version=gdal.__version__,
    systems=list(systems.cases(random.Random(seed))),
    rasters=[rasters.case(random.Random(f"raster {seed} {i}"), f"{folder}/raster{i}") for i in range(count)],
    layers=[layers.case(random.Random(f"layer {seed} {i}"), f"{folder}/layer{i}") for i in range(count // 4)])
with open(f"{folder}/cases.json", "w", encoding="utf-8") as out:
    json.dump(cases, out)
