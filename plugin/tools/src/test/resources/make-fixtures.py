"""Makes the invented files that the format tests read, with GDAL and NetCDF, not with our own writers.

Run it from this folder with a Python that has the bindings of both. The tests need only its output.
"""
import cftime
import netCDF4
import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
LAYERS, RASTERS = "org/catchgrid/tools/gis/layer/", "org/catchgrid/tools/gis/raster/"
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


def netcdf(name, form, x, y, kind, names=("lon", "lat", "elevation"), attributes=(), times=None, turned=False, **storage):
    """The same grid as raster() gives, at the centres x and y. With times, each is 100 more than the one before."""
    with netCDF4.Dataset(RASTERS + name, "w", format=form) as out:
        for axis, centres, units in ((names[0], x, "degrees_east"), (names[1], y, "degrees_north")):
            out.createDimension(axis, len(centres))
            out.createVariable(axis, "f8", axis)[:] = centres
            out[axis].units = units
        values = np.ma.masked_equal([[(60 - b) // 5 * 10 + (a - 170) % 360 // 10 for a in x] for b in y], 12)
        axes = names[:2] if turned else names[1::-1]
        values = values.T if turned else values
        if times:
            out.createDimension("time", None)
            out.createDimension("zlev", 1)
            out.createVariable("time", "f8", "time")[:] = netCDF4.date2num(times[0], *times[1:])
            out["time"].units, out["time"].calendar = times[1:]
            axes = ("time", "zlev") + axes
            values = np.ma.stack([values[None] + 100 * i for i in range(len(times[0]))])
            out.createVariable("err", "i1", axes)
        grid = out.createVariable(names[2], kind, axes, **storage)
        grid.setncatts(dict(attributes))
        if "chunksizes" in storage:
            # The gap's chunk is never written.
            for place in zip(*np.nonzero(~values.mask)):
                grid[place] = values[place]
        else:
            grid[:] = values


EAST, WRAPPED, UP, DOWN = [175, 185, 195, 205], [175, -175, -165, -155], [47.5, 52.5, 57.5], [57.5, 52.5, 47.5]
DAYS = [cftime.datetime(*day, calendar="") for day in ((2003, 12, 31), (2004, 1, 1), (2004, 1, 31), (2004, 3, 1))]
PACKED = {"scale_factor": np.float32(0.25), "add_offset": np.float32(10)}
netcdf("gebco.nc", "NETCDF4", EAST, UP, "i2")
netcdf("etopo.nc", "NETCDF4", WRAPPED, UP, "f4", ("lon", "lat", "z"), zlib=True, fill_value=-99999, chunksizes=(1, 1))
netcdf("etopo1.grd", "NETCDF3_CLASSIC", EAST, UP, "i4", ("x", "y", "z"), fill_value=-2147483648)
netcdf("turned.nc", "NETCDF3_64BIT_DATA", EAST, DOWN, "i2", attributes=PACKED, turned=True, fill_value=-999)
for name, form, clock in (("sst3.nc", "NETCDF3_64BIT_OFFSET", ("hours since 1-1-1 00:00:0.0", "standard")),
                          ("sst4.nc", "NETCDF4", ("days since 1850-01-01", "noleap"))):
    netcdf(name, form, EAST, DOWN, "i2", ("lon", "lat", "sst"), PACKED, (DAYS,) + clock, fill_value=-999)
raster("etopo.tif", gdal.GDT_Float32, "EPSG:4326+3855", ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"])
for layout in ("PIXEL", "BAND"):
    gdal.Translate(RASTERS + layout.lower() + "s.tif", RASTERS + "predictor.tif", bandList=[1] * 5,
                   scaleParams=[[0, 1, 100 * i, 100 * i + 1] for i in range(5)],
                   creationOptions=["COMPRESS=DEFLATE", "INTERLEAVE=" + layout])
