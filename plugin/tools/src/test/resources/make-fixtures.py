"""Makes the invented files that the format tests read, with GDAL, so that they owe nothing to our own writers.

Run it from this folder with a Python that has GDAL's bindings. The tests need only its output.
"""
import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
LAYERS, RASTERS = "org/catchgrid/tools/layer/", "org/catchgrid/tools/raster/"
FIELDS = [("name", ogr.OFTString), ("hooks", ogr.OFTInteger), ("kg", ogr.OFTReal), ("day", ogr.OFTDate)]
ROWS = [("Skagerrak Ø", 1200, 12.5, "2004-03-09"), (None, None, None, None), ("007", -3, 0.125, "1999-12-31")]
AREAS = [
    "POLYGON Z ((0 0 1, 10 0 1, 10 10 1, 0 10 1, 0 0 1), (2 2 1, 2 4 1, 4 4 1, 4 2 1, 2 2 1))",
    None,
    "MULTIPOLYGON Z (((0 0 1, 9 0 1, 9 9 1, 0 9 1, 0 0 1), (1 1 1, 1 8 1, 8 8 1, 8 1 1, 1 1 1)),"
    " ((2 2 1, 7 2 1, 7 7 1, 2 7 1, 2 2 1), (3 3 1, 3 4 1, 4 4 1, 4 3 1, 3 3 1)))",
]


def system(text):
    srs = osr.SpatialReference()
    srs.SetFromUserInput(text)
    return srs


def layer(name, driver, kind, shapes, options=()):
    source = ogr.GetDriverByName(driver).CreateDataSource(LAYERS + name)
    out = source.CreateLayer(name.split(".")[0], system("EPSG:32609"), kind, list(options))
    for field in FIELDS:
        out.CreateField(ogr.FieldDefn(*field))
    for row, shape in zip(ROWS, shapes):
        feature = ogr.Feature(out.GetLayerDefn())
        for i, value in enumerate(row):
            feature.SetField(i, value)
        if shape:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        out.CreateFeature(feature)


def raster(name, kind, srs="EPSG:4326", options=(), point=False, scaled=False):
    """Four columns by three rows of 10 by 5 units from (170, 60), holding 10 × row + column, with a gap at (2, 1)."""
    out = gdal.GetDriverByName("GTiff").Create(RASTERS + name, 4, 3, 1, kind, list(options))
    out.SetGeoTransform((170, 10, 0, 60, 0, -5))
    if srs:
        out.SetSpatialRef(system(srs))
    if point:
        out.SetMetadataItem("AREA_OR_POINT", "Point")
    band = out.GetRasterBand(1)
    if "PROFILE=BASELINE" not in options:
        band.SetNoDataValue(-99)
    if scaled:
        band.SetScale(0.5)
        band.SetOffset(100)
    band.WriteArray(np.array([[0, 1, 2, 3], [10, 11, -99, 13], [20, 21, 22, 23]]))


layer("areas.shp", "ESRI Shapefile", ogr.wkbPolygon25D, AREAS, ["ENCODING=CP1252"])
layer("areas.gpkg", "GPKG", ogr.wkbUnknown, AREAS, ["SPATIAL_INDEX=NO"])
layer("areas.geojson", "GeoJSON", ogr.wkbUnknown, AREAS)
layer("tracks.shp", "ESRI Shapefile", ogr.wkbLineStringM,
      ["LINESTRING M (0 0 5, 3 4 6)", None, "MULTILINESTRING M ((0 0 1, 1 0 2), (5 5 3, 5 7 4))"])
layer("sets.shp", "ESRI Shapefile", ogr.wkbMultiPoint, ["MULTIPOINT (1 2, 3 4)", None, "MULTIPOINT (5 6)"])
raster("predictor.tif", gdal.GDT_Int16, options=["COMPRESS=LZW", "PREDICTOR=2"])
raster("point.tif", gdal.GDT_Float32, options=["BIGTIFF=YES", "ENDIANNESS=BIG"], point=True)
raster("scaled.tif", gdal.GDT_Int16, "EPSG:32609", scaled=True)
raster("polar.tif", gdal.GDT_Float64, "+proj=stere +lat_0=-90 +lat_ts=-71 +datum=WGS84")
raster("bare.tif", gdal.GDT_Int16, None, ["PROFILE=BASELINE", "TFW=YES"])
