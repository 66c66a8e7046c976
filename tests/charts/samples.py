"""Charts as reports use them, and as the worst studies make them."""

from random import Random

from msa_reports.charts.shapes import Band, Bars, Categories, Chart, Meter, Plot, Rule, Scale, Series, Stamp

Page = tuple[Chart, float, float]
LONG = "Coordinate measuring machine operator of the late shift, {} in building 12, line 4 north"


def run_chart(count: int = 50, centre: float = 6.0015, scatter: float = 0.001) -> Plot:
    random = Random(1)
    readings = [random.gauss(centre, scatter) for _ in range(count)]
    readings[count // 2] = centre + 6.5 * scatter
    return Plot(
        "Run chart",
        Scale("Reading", integers=True),
        Scale("Diameter in mm", include=(centre - 7 * scatter, centre + 7 * scatter)),
        [
            Series(range(1, count + 1), readings),
            Series([count // 2 + 1], [readings[count // 2]], "signal", line=False, label="Outside"),
            Rule(centre + 6 * scatter, label="xm + 0.1 T"),
            Rule(centre - 6 * scatter, label="xm − 0.1 T"),
            Rule(centre, "reference", "xm"),
            Rule(centre + 0.2 * scatter, "centre", "x̄g"),
        ],
    )


def histogram(centre: float = 6.0015, scatter: float = 0.001) -> Plot:
    bars = Bars([centre + n * scatter for n in range(-2, 4)], [2, 11, 20, 13, 3, 1], scatter, sideways=True)
    rules = [Rule(centre + 6 * scatter), Rule(centre - 6 * scatter), Rule(centre, "reference")]
    y = Scale("", include=(centre - 7 * scatter, centre + 7 * scatter))
    return Plot("Histogram", Scale("Count", integers=True), y, [bars, *rules])


def grouped(appraisers: list[str], parts: list[str]) -> Plot:
    random, count = Random(2), len(parts)
    sizes = [random.gauss(6, 0.02) for _ in parts]
    groups = [(name, n * count, (n + 1) * count - 1) for n, name in enumerate(appraisers)]
    means = [
        Series(range(first, last + 1), [size + random.gauss(0, 0.002) for size in sizes], n)
        for n, (_, first, last) in enumerate(groups)
    ]
    rules = [Rule(6.002, label="UCL 6.0020"), Rule(6, "centre", "x̿ 6.0000"), Rule(5.998, label="LCL 5.9980")]
    x = Categories("Part by appraiser", parts * len(appraisers), groups)
    return Plot("Mean chart", x, Scale("Mean in mm"), [*means, *rules])


def interaction(appraisers: list[str], parts: list[str], line: bool = True) -> Plot:
    random = Random(3)
    sizes = [random.gauss(0, 8) * line for _ in parts]
    shifts = [0 if line else 0.6 * ((n + 0.5) / len(appraisers) - 0.5) for n in range(len(appraisers))]
    layers = [
        Series(
            [p + shift for p in range(len(parts))],
            [s + random.gauss(0, 2) for s in sizes],
            n,
            line,
            label=name,
        )
        for n, (name, shift) in enumerate(zip(appraisers, shifts, strict=True))
    ]
    return Plot("Part × appraiser", Categories("Part", parts), Scale("Deviation in µm"), layers)


def components() -> Plot:
    shares = {
        "% variance": [3.2, 2.1, 1.1, 96.8],
        "% TV": [17.9, 14.5, 10.5, 98.4],
        "% T": [28, 22.6, 16, 153.7],
    }
    bars = [
        Bars(
            [p + (n - 1) * 0.27 for p in range(4)],
            sizes,
            0.27,
            n,
            texts=[f"{s:.1f}" for s in sizes],
            label=name,
        )
        for n, (name, sizes) in enumerate(shares.items())
    ]
    x = Categories("", ["GRR", "EV", "AV", "PV"])
    return Plot(
        "Components of variation", x, Scale("%"), [*bars, Rule(30, label="30 %"), Rule(10, label="10 %")]
    )


def regression() -> Plot:
    random, x = Random(4), [2 + n / 2 for n in range(17)]
    fit, half = [0.7 - 0.13 * at for at in x], [0.08 + 0.006 * (at - 6) ** 2 for at in x]
    at = [2, 4, 6, 8, 10] * 12
    low, high = ([f + side * h for f, h in zip(fit, half, strict=True)] for side in (-1, 1))
    layers = [
        Band(low, high, x, "data", "95 % band"),
        Series(at, [random.gauss(0.7 - 0.13 * a, 0.2) for a in at], "muted", line=False, label="Bias"),
        Series(x, fit, markers=False, label="Fit"),
        Rule(0, "reference", "0"),
    ]
    return Plot("Linearity", Scale("Reference in mm"), Scale("Bias in mm"), layers)


def meter(value: float, interval: tuple[float, float] | None = None) -> Meter:
    return Meter(value, [(10, "10 %"), (30, "30 %")], ["capable", "conditional", "not_capable"], interval)


def numbered(count: int) -> list[str]:
    return [str(n + 1) for n in range(count)]


def long_names(count: int) -> list[str]:
    return [LONG.format(n + 1) for n in range(count)]


ABC = ["A. Meier", "B. Ortiz", "C. Wang"]
TYPICAL: dict[str, Page] = {
    "deviations": (interaction(ABC, numbered(10), line=False), 510, 130),
    "means": (grouped(ABC, numbered(10)), 250, 130),
    "interaction": (interaction(ABC, numbered(10)), 250, 130),
    "run chart": (run_chart(), 350, 120),
    "histogram": (histogram(), 155, 120),
    "components": (components(), 250, 130),
    "regression": (regression(), 250, 130),
    "meter": (meter(17.9, (14.2, 36)), 130, 17),
    "stamp": (Stamp(["Anna Meier", "Prepared, 2026-03-14 09:30 UTC", "Digitally signed"]), 165, 32),
}
_SIGNED = Bars(range(4), [3, -2, 0, 1], texts=["3.00 µm", "−2.00 µm", "0", "1.00 µm"], sideways=True)
_CROWD = [
    Rule(1 + n / 100, label=f"Limit {n}", vertical=vertical) for n in range(4) for vertical in (False, True)
]
EXTREME: dict[str, Page] = {
    "meter off the scale": (meter(250, (180, 400)), 130, 17),
    "meter with an open interval": (meter(8, (6, float("inf"))), 130, 17),
    "meter below zero": (
        Meter(-0.4, [(1.33, "1.33"), (1.34, "1.34")], ["not_capable", "conditional", "capable"]),
        130,
        17,
    ),
    "long stamp": (Stamp([LONG.format(1), "Approved, 2026-03-14", "Digitally signed"]), 165, 32),
    "endless stamp": (Stamp([LONG * 5, "W" * 300, "Digitally signed"]), 165, 32),
    "300 positions": (grouped(long_names(10), numbered(30)), 510, 130),
    "300 long positions": (grouped(long_names(10), long_names(30)), 250, 130),
    "ten long series": (interaction(long_names(10), long_names(30)), 250, 130),
    "ten series": (interaction(list("ABCDEFGHIJ"), long_names(10)), 510, 130),
    "500 readings": (run_chart(500, 1000000000000.4, 0.1), 350, 120),
    "large histogram": (histogram(1000000000000.4, 0.1), 155, 120),
    "2000 readings": (run_chart(2000), 510, 130),
    "constant": (Plot("Constant", Scale("n"), Scale("mm"), [Series([1], [6.0015])]), 155, 120),
    "empty": (
        Plot("", Scale(""), Categories("", []), [Series([], []), Bars([], []), Band([], [])]),
        155,
        120,
    ),
    "narrow bars": (components(), 190, 120),
    "long titles": (
        Plot(LONG * 2, Scale(LONG * 2), Scale(LONG), [Rule(1, label=LONG), Rule(2, label="b")]),
        250,
        130,
    ),
    "ranked": (
        Plot("Budget", Scale("µm"), Categories("", long_names(4), [("MS", 0, 1), ("MP", 2, 3)]), [_SIGNED]),
        250,
        130,
    ),
    "crowded rules": (
        Plot("Rules", Scale("x", (0, 1)), Scale("y", (0, 1)), [*_CROWD, Band([0.2], [0.4])]),
        250,
        130,
    ),
}
