"""The site file: stations placed on a plan, x east and y north."""

from typing import Annotated

from pydantic import BeforeValidator

from reportgen.station import fields as f
from reportgen.station.fields import OneOrMore, Section
from reportgen.station.model import NamedPoint, Subject, optional, required


def _pair_as_keys(value: object) -> object:
    is_pair = isinstance(value, list) and len(value) == 2
    return dict(zip("xy", value, strict=True)) if is_pair and isinstance(value, list) else value


class Position(Section):
    x_m: f.Offset = required("East of the origin.", "x")
    y_m: f.Offset = required("North of the origin.", "y")


class Placement(Position):
    station: f.FilePath = required("A station file, relative to this file.")
    name: f.Line | None = optional("By default, the station's name.")
    rim_height_m: f.Height | None = optional(
        "The lower edge above the plan's ground. By default, the station's.", "rim_height"
    )
    azimuth_deg: f.Azimuth | None = optional("Clockwise from true north.", "azimuth")
    elevation_deg: f.SiteElevation | None = optional("Above the horizon.", "elevation")
    satellite_deg: f.OrbitalSlot | None = optional("Instead of the two angles.", "satellite")


class SitePoint(NamedPoint, Position):
    pass


class Site(Subject):
    latitude_deg: f.Latitude | None = optional("By default, each station's own.", "latitude")
    longitude_deg: f.Longitude | None = optional("By default, each station's own.", "longitude")
    person_height_m: f.PersonHeight = optional(
        "The height of the map and the boundary.", "person_height", 2.0
    )
    stations: OneOrMore[Placement] = required("The antennas.", min_length=1, max_length=200)
    points: OneOrMore[SitePoint] = optional("Places to judge.", default=(), max_length=200)
    boundary: tuple[Annotated[Position, BeforeValidator(_pair_as_keys)], ...] = optional(
        "Its corners in order, as `{x: 0 m, y: 0 m}` or `[0 m, 0 m]`.", default=(), max_length=500
    )
