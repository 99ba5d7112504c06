"""Writes the tables of docs/tutorial.md: a parcel carrier on an island that does not exist."""

import csv
import json
import math
import random
from itertools import combinations
from pathlib import Path

SEED = 1
YEARS = (2027, 2028, 2029)
GROWTH = {"West": 1.0, "Midlands": 1.04, "East": 1.25}
# Glenford's depot is old, and dear to run.
UPKEEP = {"Glenford": 260}
# Name, km east and north of the island's middle, size, region and status.
TOWNS = [
    ("Ashby", -150, 10, 30, "West", "existing"),
    ("Brackwater", -205, 45, 9, "West", ""),
    ("Coldharbour", -190, -45, 12, "West", "candidate"),
    ("Dunmere", -115, 75, 10, "West", "candidate"),
    ("Eastcliff", 205, 20, 14, "East", "candidate"),
    ("Fernhill", -110, -55, 8, "West", ""),
    ("Glenford", -55, -85, 14, "Midlands", "existing"),
    ("Highmoor", -45, 90, 7, "Midlands", ""),
    ("Ironbridge", -20, 15, 26, "Midlands", "existing required"),
    ("Juniper", 15, -50, 9, "Midlands", ""),
    ("Kingsmead", 35, 75, 13, "Midlands", "candidate"),
    ("Larkfield", -75, 5, 8, "Midlands", ""),
    ("Millbrook", 60, -5, 11, "Midlands", "candidate"),
    ("Newhaven", 150, -35, 24, "East", "candidate"),
    ("Oakridge", 125, 40, 13, "East", "candidate"),
    ("Portmoss", 195, -70, 10, "East", ""),
    ("Quarrend", 90, -80, 8, "East", ""),
    ("Redcombe", 160, 90, 9, "East", ""),
    ("Saltby", 10, -115, 7, "Midlands", ""),
    ("Thornwick", 90, 110, 6, "East", ""),
]


def lon_lat(east, north):
    return [round(-30 + east / 78.6, 3), round(45 + north / 111.2, 3)]


def km(a, b):
    return math.dist(a[1:3], b[1:3])


def write(name, rows):
    with open(Path(__file__).with_name(name), "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def towns(draw):
    titles = "name lat lon region hubStatus openCost closeCost operatingCost capacity"
    yield titles.split()
    for name, east, north, size, region, status in TOWNS:
        rent = (1 + size / 30) * draw.uniform(0.9, 1.1)
        costs = [round(cost * rent, -1) for cost in (300, 60, UPKEEP.get(name, 120))]
        site = costs + [2500 + 100 * size]
        lon, lat = lon_lat(east, north)
        yield [name, lat, lon, region, status] + [int(value) if status else "" for value in site]


def flows(noise, year):
    def size(town):
        return town[3] * GROWTH[town[4]] ** (year - YEARS[0])

    def flow(a, b):
        return 0 if a is b else round(size(a) * size(b) * noise[a, b] * 50 / (150 + km(a, b)))

    yield [""] + [town[0] for town in TOWNS]
    for a in TOWNS:
        yield [a[0]] + [flow(a, b) for b in TOWNS]


def promises():
    """Large towns are promised a route that is not much longer than the direct one."""
    yield ["from", "to", "promise"]
    for a, b in combinations([town for town in TOWNS if town[3] >= 14], 2):
        yield [a[0], b[0], int(round(0.8 * km(a, b) + 50, -1))]


def coast(draw):
    ring = []
    for step in range(40):
        angle, reach = 2 * math.pi * step / 40, draw.uniform(0.94, 1.06)
        ring.append(lon_lat(265 * reach * math.cos(angle), 150 * reach * math.sin(angle)))
    shape = {"type": "Polygon", "coordinates": [ring + ring[:1]]}
    return {"type": "Feature", "properties": {"name": "The island"}, "geometry": shape}


def main():
    draw = random.Random(SEED)
    write("towns.csv", towns(draw))
    noise = {(a, b): draw.uniform(0.7, 1.3) for a in TOWNS for b in TOWNS}
    for year in YEARS:
        write(f"flows-{year}.csv", flows(noise, year))
    write("promises.csv", promises())
    Path(__file__).with_name("coast.geojson").write_text(json.dumps(coast(draw)) + "\n")


if __name__ == "__main__":
    main()
