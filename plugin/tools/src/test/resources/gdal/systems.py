"""Coordinate systems, and the ways in which GDAL writes them."""

import re
from typing import NamedTuple

from osgeo import osr

# Tolerances in metres. CatchGrid takes modern datums for WGS 84, and gives an old one a single shift with no grid.
EXACT, MODERN, OLD = 0.05, 3, 40


class System(NamedTuple):
    definition: str
    lon: float
    lat: float
    tolerance: float = EXACT
    supported: bool = True


SYSTEMS = [
    System("EPSG:4326", -130, 52),
    System("EPSG:4326", 10, -60),
    System("EPSG:4269", -68, 43, MODERN),
    System("EPSG:4258", 3, 56),
    System("EPSG:4230", 3, 56, OLD),
    System("EPSG:4267", -70, 42, OLD),
    System("EPSG:32609", -129.5, 51),
    System("EPSG:32755", 146, -42),
    System("EPSG:25832", 8, 57),
    System("EPSG:26919", -68, 43, MODERN),
    System("EPSG:23031", 3, 56, OLD),
    System("EPSG:27700", -3, 55, OLD),
    System("EPSG:28992", 4, 53, OLD),
    System("EPSG:27200", 173, -42, OLD),
    System("EPSG:2193", 173, -42),
    System("EPSG:3005", -130, 52, MODERN),
    System("EPSG:3338", -160, 56, MODERN),
    System("EPSG:3577", 145, -20, MODERN),
    System("EPSG:3035", 5, 55),
    System("EPSG:3034", 5, 55),
    System("EPSG:3057", -22, 64),
    System("EPSG:2263", -73.5, 40.7, MODERN),
    System("EPSG:26931", -134, 57, MODERN),
    System("EPSG:3031", 100, -65),
    System("EPSG:3413", -10, 75),
    System("EPSG:5041", 20, 84),
    System("EPSG:3395", 10, 60),
    System("EPSG:3994", 175, -44),
    System("EPSG:3832", 170, 5),
    System("EPSG:3857", 10, 60),
    System("EPSG:4087", 10, 60),
    System("EPSG:5880", -45, -24),
    System("EPSG:32609+5715", -129.5, 51),
    System("EPSG:26919+6358", -68, 43, MODERN),
    System("ESRI:102006", -160, 56, MODERN),
    System("ESRI:102001", -55, 47, MODERN),
    System("ESRI:102009", -70, 42, MODERN),
    System("ESRI:102017", 20, 75),
    System("ESRI:102100", 10, 60),
    System("ESRI:54009", -30, 40),
    System("ESRI:54008", -30, 40),
    System("ESRI:54032", -30, 40),
    System("+proj=utm +zone=9 +datum=WGS84 +units=km", -129.5, 51),
    System("+proj=utm +zone=19 +south +ellps=GRS80", -72, -35),
    System("+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121", 3, 56),
    System("+proj=utm +zone=31 +ellps=intl", 3, 56),
    System("+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy"
           " +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489", -3, 55),
    System("+proj=aea +lat_1=55 +lat_2=65 +lat_0=50 +lon_0=-154 +x_0=1000 +datum=NAD83 +units=us-ft", -160, 56, MODERN),
    System("+proj=aea +lat_1=-30 +lat_2=-45 +lat_0=-40 +lon_0=175 +y_0=50000 +datum=WGS84 +units=km", 177, -42),
    System("+proj=laea +lat_0=60 +lon_0=-20 +datum=WGS84", -22, 64),
    System("+proj=laea +lat_0=90 +lon_0=0 +R=6371228", -10, 70),
    System("+proj=lcc +lat_1=63 +lat_0=63 +lon_0=15 +R=6371000", 5, 62),
    System("+proj=lcc +lat_1=18 +lat_0=18 +lon_0=-77 +k_0=0.9995 +x_0=750000 +datum=WGS84", -78, 17),
    System("+proj=lcc +lat_1=35 +lat_2=45 +lat_0=30 +lon_0=-70 +x_0=152400 +ellps=GRS80 +units=ft", -68, 43),
    System("+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +a=6378273 +b=6356889.449", -10, 75),
    System("+proj=stere +lat_0=-90 +k=0.994 +lon_0=30 +datum=WGS84", 100, -65),
    System("+proj=stere +lat_0=60 +lon_0=5 +datum=WGS84", 8, 57),
    System("+proj=stere +lat_0=0 +lon_0=70 +datum=WGS84", 73, 4),
    System("+proj=sterea +lat_0=47 +lon_0=-63 +k=0.9999 +x_0=400000 +ellps=GRS80", -62, 46),
    System("+proj=merc +lat_ts=56 +lon_0=5 +datum=WGS84", 3, 56),
    System("+proj=sinu +R=6371007.181", -30, 45),
    System("+proj=aeqd +lat_0=-20 +lon_0=60 +datum=WGS84", 57, -21),
    System("+proj=cass +lat_0=10 +lon_0=-61 +x_0=80000 +datum=WGS84", -61.5, 11),
    System("+proj=eqc +lat_ts=45 +lon_0=-30 +datum=WGS84", -28, 40),
    System("+proj=longlat +ellps=intl +towgs84=-87,-98,-121", 3, 56, 0.2),
    System("EPSG:6933", 10, 60, supported=False),
    System("EPSG:8857", 10, 60, supported=False),
    System("EPSG:27572", -2, 47, OLD, supported=False),
    System("ESRI:54030", -30, 40, supported=False),
]

ARC_INFO = [
    System("Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\nParameters", -130, 52),
    System("Projection UTM\nZone 19\nDatum NAD83\nSpheroid GRS80\nUnits METERS\nParameters", -68, 43, MODERN),
    System("Projection UTM\nZone 55\nDatum WGS84\nUnits METERS\nYshift 10000000.0\nParameters", 146, -42),
    System("Projection UTM\nZone 19\nDatum NAD27\nUnits METERS\nParameters", -68, 43, OLD),
    System("Projection ALBERS\nDatum NAD83\nUnits METERS\nParameters\n50 0 0.0 /* 1st\n58 30 0.0 /* 2nd\n"
           "-126 0 0.0 /* meridian\n45 0 0.0 /* origin\n1000000.0 /* easting\n0.0 /* northing", -130, 52, MODERN),
    System("Projection LAMBERT\nDatum WGS84\nUnits FEET\nParameters\n35 0 0.0\n45 0 0.0\n-70 30 0.0\n30 0 0.0\n"
           "1000.0\n0.0", -68, 43),
    System("Projection TRANSVERSE\nDatum WGS84\nUnits METERS\nParameters\n0.9996\n173 0 0.0\n0 0 0.0\n"
           "1600000.0\n10000000.0", 173, -42),
    System("Projection MERCATOR\nDatum WGS84\nUnits METERS\nParameters\n100 0 0.0\n-41 0 0.0\n0.0\n0.0", 175, -44),
    System("Projection POLAR\nDatum WGS84\nUnits METERS\nParameters\n0 0 0.0\n-71 0 0.0\n0.0\n0.0", 100, -65),
]


def read(text):
    system = osr.SpatialReference()
    if text.startswith("Projection"):
        system.ImportFromESRI(text.splitlines())
    else:
        system.SetFromUserInput(text)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def positions(system, xy, tolerance):
    """Pairs positions in a system with their longitudes and latitudes on WGS 84."""
    system = system.Clone()
    system.StripVertical()
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    degrees = osr.CoordinateTransformation(system, read("EPSG:4326")).TransformPoints(xy)
    return dict(x=[p[0] for p in xy], y=[p[1] for p in xy], lon=[p[0] for p in degrees], lat=[p[1] for p in degrees],
                tolerance=tolerance)


def centre(system):
    """Returns a place where a system is used, and the length of a kilometre, in the system's units."""
    own = read(system.definition)
    x, y, _ = osr.CoordinateTransformation(read("EPSG:4326"), own).TransformPoint(system.lon, system.lat)
    return x, y, 0.015625 if own.IsGeographic() else 1000 / own.GetLinearUnits()


def texts(system):
    """Gives each form of a system's definition that GDAL can write."""
    yield "as given", system.definition
    own = read(system.definition)
    for form in ("WKT1", "WKT1_ESRI", "WKT2_2015", "WKT2_2019", "PROJ"):
        try:
            text = own.ExportToProj4() if form == "PROJ" else own.ExportToWkt(["FORMAT=" + form])
        except RuntimeError:
            continue
        yield form, text
        bare = re.sub(r',\s*(ID|AUTHORITY)\[[^\]]*\]', "", text)
        if bare != text:
            yield form + " without codes", bare


def cases(random):
    for system in SYSTEMS + ARC_INFO:
        x, y, km = centre(system)
        for form, text in texts(system):
            xy = [(x + km * random.uniform(-50, 50), y + km * random.uniform(-50, 50)) for _ in range(5)]
            yield dict(name=f"{system.definition!r}, {form}", text=text, supported=system.supported,
                       positions=positions(read(text), xy, system.tolerance))
