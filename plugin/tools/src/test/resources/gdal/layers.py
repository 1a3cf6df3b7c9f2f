"""Random vector layers, with the features that GDAL reads back from them."""

from osgeo import ogr

import systems

FILES = [("ESRI Shapefile", "shp"), ("ESRI Shapefile", "shp.zip"), ("GPKG", "gpkg"), ("GeoJSON", "geojson")]
SHAPES = ["POINT", "MULTIPOINT", "LINESTRING", "MULTILINESTRING", "POLYGON", "MULTIPOLYGON"]
FIELDS = {"count": ogr.OFTInteger, "big": ogr.OFTInteger64, "weight": ogr.OFTReal, "port": ogr.OFTString}
PORTS = ["Tromsø", "Saint-Malo", "A Coruña", "Höfn, \"east\""]


def shape(random, kind, extra, x, y, km):
    """Writes WKT. The parts of a multiple shape lie apart, and a polygon may have a hole."""
    def points(offsets):
        return "(" + ",".join(f"{x + km * a} {y + km * b}" + " 5" * len(extra) for a, b in offsets) + ")"

    def part(start):
        size = random.uniform(3, 4)
        ring = [(start, 0), (start + size, 0), (start + size, size), (start, size), (start, 0)]
        hole = [(start + 1, 1), (start + 1, 2), (start + 2, 2), (start + 1, 1)]
        if kind.endswith("POLYGON"):
            return "(" + ",".join(map(points, [ring, hole][:random.randint(1, 2)])) + ")"
        return points(ring[:1 if kind.endswith("POINT") else 3])

    body = f"({part(0)},{part(10)})" if kind.startswith("MULTI") else part(0)
    return ogr.CreateGeometryFromWkt(f"{kind} {extra} {body}")


def write(random, path, driver, system, kind, extra, options):
    x, y, km = systems.centre(system)
    file = ogr.GetDriverByName(driver).CreateDataSource(path)
    layer = file.CreateLayer("sets", systems.read(system.definition),
                             shape(random, kind, extra, x, y, km).GetGeometryType(), options)
    for name, field in FIELDS.items():
        layer.CreateField(ogr.FieldDefn(name, field))
    layer.StartTransaction()
    for row in range(random.randint(2, 20)):
        feature = ogr.Feature(layer.GetLayerDefn())
        values = [random.randint(-10 ** 6, 10 ** 6), random.getrandbits(45), random.gauss(0, 1000), random.choice(PORTS)]
        for name, value in zip(FIELDS, values):
            if row == 0 or random.random() < 0.85:
                feature[name] = value
        if row == 0 or random.random() < 0.9:
            feature.SetGeometry(
                shape(random, kind, extra, x + km * random.uniform(-50, 50), y + km * random.uniform(-50, 50), km))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def flat(geometry):
    if geometry is None:
        return "GEOMETRYCOLLECTION EMPTY"
    geometry.FlattenTo2D()
    return geometry.ExportToWkt()


def case(random, stem):
    driver, extension = random.choice(FILES)
    system = random.choice(systems.SYSTEMS)
    # GeoJSON can name a system only by a code.
    while driver == "GeoJSON" and "+" in system.definition:
        system = random.choice(systems.SYSTEMS)
    kind = random.choice(SHAPES)
    extra = random.choice(["", "", "Z"] + ["M", "ZM"] * (driver != "GeoJSON"))
    options = ["ENCODING=" + random.choice(["UTF-8", "CP1252", "LDID/87"])] if driver == "ESRI Shapefile" else []
    path = f"{stem}.{extension}"
    write(random, path, driver, system, kind, extra, options)
    file = ogr.Open(path)
    layer = file.GetLayer(0)
    features = list(layer)
    west, east, south, north = features[0].GetGeometryRef().GetEnvelope()
    return dict(name=f"{extension}, {kind} {extra}, {options}, {system.definition}", file=path,
                supported=system.supported, shapes=[flat(feature.GetGeometryRef()) for feature in features],
                fields=[dict(name=name, values=["" if f[name] is None else str(f[name]) for f in features])
                        for name in FIELDS],
                positions=systems.positions(layer.GetSpatialRef(), [(west, south), (east, north)], system.tolerance))
