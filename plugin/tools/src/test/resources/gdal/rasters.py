"""Random rasters, with the values that GDAL reads back from them."""

import numpy
from osgeo import gdal, gdal_array

import systems

TYPES = ["Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "Float32", "Float64"]
CODECS = ["NONE", "PACKBITS", "LZW", "LZW", "DEFLATE", "DEFLATE", "ZSTD", "JPEG"]
UNREAD_CODECS = ["LERC", "LZMA"]
# CatchGrid takes these for gaps even where a file does not declare them.
USUAL_MARKS = [-9999, -99999, -32767, -32768]
EXTENSIONS = {"GTiff": "tif", "COG": "tif", "netCDF": "nc", "AAIGrid": "asc", "XYZ": "xyz"}


def tiff_options(random, driver, kind, bands):
    """Returns the creation options, and the bits in a value if they are fewer than the type's."""
    codec = random.choice(UNREAD_CODECS if random.random() < 0.02 and "Int64" not in kind else CODECS)
    if codec == "JPEG" and (kind != "Byte" or bands > 1):
        codec = "LZW"
    options = dict(COMPRESS=codec, BIGTIFF=random.choice(["NO", "NO", "YES"]), SPARSE_OK=random.choice(["NO", "YES"]))
    bits = None
    if driver == "GTiff" and codec != "JPEG" and random.random() < 0.15:
        bits = {"Byte": random.choice([1, 2, 4, 7]), "UInt16": 12, "UInt32": 20, "Float32": 16}.get(kind)
    if codec in ("LZW", "DEFLATE", "ZSTD") and not bits:
        options["PREDICTOR"] = random.choice([1, 2, 3] if "Float" in kind else [1, 2, 2])
    if driver == "COG":
        options["PREDICTOR"] = {1: "NO", 2: "STANDARD", 3: "FLOATING_POINT"}[options.get("PREDICTOR", 1)]
        return dict(options, BLOCKSIZE=128), None
    options.update(INTERLEAVE=random.choice(["PIXEL", "BAND"]), ENDIANNESS=random.choice(["LITTLE", "LITTLE", "BIG"]),
                   PROFILE=random.choice(["GDALGeoTIFF"] * 4 + ["GeoTIFF", "BASELINE"]),
                   GEOTIFF_KEYS_FLAVOR=random.choice(["STANDARD"] * 3 + ["ESRI_PE"]))
    if options.get("PREDICTOR") == 3:
        # libtiff does not read back what it writes in the other order.
        options["ENDIANNESS"] = "LITTLE"
    if random.random() < 0.5:
        options.update(TILED="YES", BLOCKXSIZE=random.choice([16, 64]), BLOCKYSIZE=random.choice([16, 32]))
    else:
        options["BLOCKYSIZE"] = random.choice([16, 1000] if codec == "JPEG" else [1, 7, 1000])
    return dict(options, **({"NBITS": bits} if bits else {})), bits


def pixels(numbers, kind, bits, shape):
    """Covers the whole range of a type, so that differences overflow, with a block of zeros for a sparse file."""
    dtype = gdal_array.GDALTypeCodeToNumericTypeCode(gdal.GetDataTypeByName(kind))
    if "Float" in kind:
        values = numbers.normal(0, 300, shape).astype(dtype)
    else:
        limits = numpy.iinfo(dtype)
        values = numbers.integers(limits.min, 2 ** bits - 1 if bits else limits.max, shape, dtype, endpoint=True)
    values[:shape[0] // 2, :shape[1] // 2] = 0
    return values


def source(random, driver, system, kind, bits, bands, hidden):
    numbers = numpy.random.default_rng(random.getrandbits(32))
    shape = (random.randint(3, 150), random.randint(3, 150))
    raster = gdal.GetDriverByName("MEM").Create("", shape[1], shape[0], bands + (hidden == "alpha"),
                                                gdal.GetDataTypeByName(kind))
    x, y, km = systems.centre(system)
    shear = 0.1 * km if driver == "GTiff" and random.random() < 0.1 else 0
    raster.SetGeoTransform([x - 50 * km, km, shear, y + 50 * km, shear, -km * random.choice([1, 1, 0.75])])
    raster.SetSpatialRef(systems.read(system.definition))
    raster.SetMetadataItem("AREA_OR_POINT", random.choice(["Area", "Area", "Point"]))
    gap = 1 if bits or kind == "Byte" or "UInt" in kind else -9999
    for band in map(raster.GetRasterBand, range(1, bands + 1)):
        values = pixels(numbers, kind, bits, shape)
        if hidden == "nodata":
            values[numbers.random(shape) < 0.2] = gap
            band.SetNoDataValue(gap)
        band.WriteArray(values)
        if driver != "XYZ" and random.random() < 0.4:
            band.SetScale(random.choice([0.01, 0.5, -2]))
            band.SetOffset(random.uniform(-100, 100))
            band.SetUnitType(random.choice(["m", "fathoms", "K"]))
    shown = (numbers.random(shape) < 0.8) * 255
    if hidden == "alpha":
        raster.GetRasterBand(bands + 1).SetColorInterpretation(gdal.GCI_AlphaBand)
        raster.GetRasterBand(bands + 1).WriteArray(shown)
    elif hidden.endswith("mask"):
        raster.CreateMaskBand(gdal.GMF_PER_DATASET)
        raster.GetRasterBand(1).GetMaskBand().WriteArray(shown)
    return raster


def reading(random, path, bands, system):
    """Opens a file afresh, and reads it at random pixels and at two opposite corners."""
    raster = gdal.Open(path)
    columns = [0, raster.RasterXSize - 1] + [random.randrange(raster.RasterXSize) for _ in range(40)]
    rows = [0, raster.RasterYSize - 1] + [random.randrange(raster.RasterYSize) for _ in range(40)]
    xy = [gdal.ApplyGeoTransform(raster.GetGeoTransform(), column + random.uniform(0.1, 0.9),
                                 row + random.uniform(0.1, 0.9)) for column, row in zip(columns, rows)]
    values = []
    for band in map(raster.GetRasterBand, range(1, bands + 1)):
        real = band.ReadAsArray().astype(float) * (band.GetScale() or 1) + (band.GetOffset() or 0)
        if (band.GetScale() or 1) == 1 and not band.GetOffset():
            real[numpy.isin(real, USUAL_MARKS)] = numpy.nan
        values.append(numpy.where(band.GetMaskBand().ReadAsArray() > 0, real, numpy.nan)[rows, columns].tolist())
    own = raster.GetSpatialRef()
    own = own if own and not own.IsLocal() else None
    return dict(values=values, unit=raster.GetRasterBand(1).GetUnitType(), stated="" if own else system.definition,
                positions=systems.positions(own or systems.read(system.definition), xy, system.tolerance))


def case(random, stem):
    driver = random.choice(["GTiff"] * 6 + ["COG", "netCDF", "netCDF", "AAIGrid", "XYZ"])
    tiff = driver in ("GTiff", "COG")
    system = random.choice(systems.SYSTEMS)
    kind = random.choice(TYPES if tiff else ["Byte", "Int16", "Int32", "Float32", "Float64"])
    bands = random.choice([1, 1, 3, 5]) if tiff else 1
    options, bits = tiff_options(random, driver, kind, bands) if tiff else ({}, None)
    if driver == "netCDF":
        options = dict(FORMAT=random.choice(["NC", "NC2", "NC4", "NC4C"]), WRITE_BOTTOMUP=random.choice(["YES", "NO"]),
                       WRITE_GDAL_TAGS=random.choice(["YES", "NO"]))
        options.update(dict(COMPRESS="DEFLATE") if "4" in options["FORMAT"] and random.random() < 0.5 else {})
    elif driver == "XYZ":
        options = dict(COLUMN_SEPARATOR=random.choice(" ,;\t"), ADD_HEADER_LINE=random.choice(["YES", "NO"]))
    ways = ["nothing"] + ["nodata"] * (driver != "XYZ") + ["internal mask", "external mask"] * tiff
    if tiff and kind in ("Byte", "UInt16") and bands < 4 and not bits and options["COMPRESS"] != "JPEG":
        ways += ["alpha"] * 2
    hidden = random.choice(ways)
    path = f"{stem}.{EXTENSIONS[driver]}"
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES" if hidden == "internal mask" else "NO")
    raster = source(random, driver, system, kind, bits, bands, hidden)
    try:
        gdal.GetDriverByName(driver).CreateCopy(path, raster, 0, [f"{key}={value}" for key, value in options.items()])
        read = reading(random, path, bands, system)
    except RuntimeError:
        print(f"GDAL cannot write and read back {system.definition} as {driver}. Another case is drawn.")
        return case(random, stem + "_")
    return dict(name=f"{driver}, {bands} × {kind}, gaps by {hidden}, {options}, {system.definition}", file=path,
                supported=system.supported and options.get("COMPRESS") not in UNREAD_CODECS, **read)
