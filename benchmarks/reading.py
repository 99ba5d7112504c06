#!/usr/bin/env python3
"""Times reading against the size of the input, and the refusal of input past the limits."""

import argparse
import random
import statistics
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from harness import Run, hubcover, prepare, table

HEAP = "256m"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def write(file: Path, lines: Iterable[str]) -> Path:
    with file.open("w") as out:
        out.writelines(lines)
    return file


def pairs(nodes: int) -> Iterator[str]:
    draw = random.Random(1)
    order = list(range(nodes * nodes))
    draw.shuffle(order)
    yield "origin,destination,flow\n"
    for pair in order:
        yield f"Town {pair // nodes},Town {pair % nodes},{draw.randrange(400_000) / 4}\n"


def matrix(nodes: int) -> Iterator[list[object]]:
    draw = random.Random(1)
    yield ["", *(f"Town {j}" for j in range(nodes))]
    for i in range(nodes):
        yield [f"Town {i}", *(draw.randrange(400_000) / 4 for _ in range(nodes))]


def sheet(rows: Iterable[list[object]]) -> Iterator[str]:
    yield "<worksheet><sheetData>"
    for number, row in enumerate(rows, 1):
        cells = (
            f'<c t="inlineStr"><is><t>{cell}</t></is></c>'
            if isinstance(cell, str)
            else f"<c><v>{cell}</v></c>"
            for cell in row
        )
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def workbook(file: Path, content: Iterable[str]) -> Path:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("[Content_Types].xml", "<Types/>")
        book.writestr(
            "xl/workbook.xml",
            f'<workbook xmlns:r="{OFFICE}"><sheets>'
            '<sheet name="Flows" sheetId="1" r:id="r1"/></sheets></workbook>',
        )
        book.writestr(
            "xl/_rels/workbook.xml.rels",
            f'<Relationships><Relationship Id="r1" Type="{OFFICE}/worksheet"'
            ' Target="worksheets/sheet1.xml"/></Relationships>',
        )
        with book.open("xl/worksheets/sheet1.xml", "w") as part:
            for text in content:
                part.write(text.encode())
    return file


def sparse(file: Path, size: int) -> Path:
    with file.open("wb") as out:
        out.truncate(size)
    return file


def growth(folder: Path) -> Iterator[tuple[str, Path, list[object]]]:
    """Each kind of input at about ten thousand, a hundred thousand and a million values."""
    for nodes in (100, 316, 1000):
        places = (f"Town {i},{i % 40},{i // 40}\n" for i in range(nodes))
        names = write(folder / f"nodes{nodes}.csv", ["name,x,y\n", *places])
        lines = (",".join(map(str, row)) + "\n" for row in matrix(nodes))
        instance = folder / f"instance{nodes}.json"
        for kind, file in (
            ("list", write(folder / f"list{nodes}.csv", pairs(nodes))),
            ("matrix", write(folder / f"matrix{nodes}.csv", lines)),
            ("workbook", workbook(folder / f"book{nodes}.xlsx", sheet(matrix(nodes)))),
        ):
            flags = ["--nodes", names, "--flows", file, "--periods", 1, "-o", instance]
            yield f"{kind}, {nodes**2:,} flows", file, ["create", "multi-period", *flags]
        yield f"instance, {nodes**2:,} flows", instance, ["check", instance]


def past_limits(folder: Path) -> Iterator[tuple[str, Path, list[object]]]:
    many = (f"a{i},b{i},1\n" for i in range(1_000_000))
    for kind, file in (
        ("table of 3 GB", sparse(folder / "huge.csv", 3 * 10**9)),
        ("list of 2,000,000 nodes", write(folder / "many.csv", ["from,to,flow\n", *many])),
        ("matrix of 5,000 nodes", write(folder / "wide.csv", ["1," * 4999 + "1\n"] * 5000)),
        ("one line of 90 MB", write(folder / "line.csv", ["," * 10**6] * 90)),
        ("workbook of 300 MB unzipped", workbook(folder / "bomb.xlsx", [" " * 10**6] * 300)),
    ):
        yield kind, file, ["create", "multi-period", "--flows", file, "-o", folder / "none.json"]
    for kind, file in (
        ("instance of 3 GB", sparse(folder / "huge.json", 3 * 10**9)),
        ("instance of 1,000,000 nodes", write(folder / "n.json", ['{"nodes":[', '"a",' * 10**6])),
        ("nesting 1,000,000 deep", write(folder / "deep.json", ["[" * 10**6])),
    ):
        yield kind, file, ["check", file]


def measure(kind: str, file: Path, command: list[object], code: int, repeats: int) -> list[str]:
    runs: list[Run] = [hubcover(*command, heap=HEAP) for _ in range(repeats)]
    for run in runs:
        if run.code != code or (code != 0 and "limit" not in run.err):
            raise SystemExit(f"{kind}: exit {run.code}: {run.err}")
    seconds = statistics.median(run.seconds for run in runs)
    return [kind, f"{file.stat().st_size / 1e6:,.1f}", f"{seconds:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the median of")
    repeats = parser.parse_args().repeats
    prepare()
    columns = ["File, MB", "Seconds"]
    with tempfile.TemporaryDirectory() as name:
        read = [measure(*case, 0, repeats) for case in growth(Path(name))]
        table(["Read", *columns], sorted(read, key=lambda row: row[0].split(",")[0]))
        table(["Refused", *columns], (measure(*c, 2, repeats) for c in past_limits(Path(name))))


if __name__ == "__main__":
    main()
