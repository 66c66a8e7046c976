"""How often the plausibility checks speak up on good studies, and on faulty ones, by seeded simulation.

Prints the tables of docs/plausibility.md:  python benchmarks/false_alarms.py [studies per design and step]
"""

import random
import sys
import time
from collections import Counter
from itertools import product

from msa_reports.core.tables import Table
from msa_reports.loading.limit_sets import DEFAULT_LIMITS, load_limits
from msa_reports.studies.kind import Subject
from msa_reports.studies.plausibility import plausibility_findings
from msa_reports.studies.spec import Characteristic, Gage, Spec

SEED = 2019
# The repeatability is 1, the parts scatter by 8, the appraisers by 0.5 and their interaction by 0.3.
TOLERANCE = 60
STEPS = (0.1, 0.5, 1, 2, 4)
FAULT_STEPS = (0.1, 1, 2)
# The kind, and its parts, appraisers and trials. Where unequal, the repeatability runs from 0.5 to 1.5.
DESIGNS = {
    "1 x 25": ("type1", 1, 1, 25),
    "1 x 50": ("type1", 1, 1, 50),
    "10 x 3 x 3": ("type2", 10, 3, 3),
    "10 x 3 x 3, unequal": ("type2", 10, 3, 3),
    "10 x 3 x 2": ("type2", 10, 3, 2),
    "5 x 2 x 2": ("type2", 5, 2, 2),
    "25 x 2": ("type3", 25, 1, 2),
    "5 standards x 12": ("linearity", 5, 1, 12),
    "5 standards x 12, unequal": ("linearity", 5, 1, 12),
    "25 samples x 3": ("stability", 25, 1, 3),
    "50 x 3 x 3 ratings": ("agreement", 50, 3, 3),
}
CHECKS = {
    "typing_error": ("typing_error",),
    "outlier": ("outlier", "pair"),
    "copied": ("copied_appraiser", "copied_ratings", "copied_trial", "copied_trial_of"),
    "swapped": ("swapped_columns", "swapped_parts", "swapped_parts_between"),
    "finer_than_resolution": ("finer",),
    "coarser_than_resolution": ("coarser",),
    "few_values": ("few_values",),
    "non_normal": ("skewed", "tailed", "flat"),
    "drift": ("drift", "drift_trials"),
    "narrow_parts": ("narrow_parts",),
}
CHECK_OF = {name: check for check, names in CHECKS.items() for name in names}
FAULTS = (
    ("decimal point", "typing_error", "10 x 3 x 3"),
    ("decimal point", "typing_error", "25 x 2"),
    ("sign", "typing_error", "1 x 50"),
    ("8 s off", "outlier", "1 x 50"),
    ("8 s off", "outlier", "10 x 3 x 3"),
    ("appraiser copied", "copied", "10 x 3 x 3"),
    ("appraiser copied", "copied", "10 x 3 x 2"),
    ("appraiser copied", "copied", "50 x 3 x 3 ratings"),
    ("trial copied", "copied", "10 x 3 x 3"),
    ("two parts mixed up", "swapped", "10 x 3 x 3"),
    ("columns swapped", "swapped", "50 x 3 x 3 ratings"),
    ("resolution stated 10 times too coarse", "finer_than_resolution", "1 x 50"),
    ("resolution stated 10 times too fine", "coarser_than_resolution", "1 x 50"),
    ("s of 0.3 steps", "few_values", "1 x 50"),
    ("exponential errors", "non_normal", "1 x 50"),
    ("two levels 5 s apart", "non_normal", "1 x 50"),
    ("drift of 3 s", "drift", "1 x 50"),
    ("drift of 1.5 s", "drift", "10 x 3 x 3"),
    ("parts scatter by 1 % of T", "narrow_parts", "10 x 3 x 3"),
)


def readings(rng, design, step, fault):
    """By part, appraiser and trial, before rounding; and each part's true value."""
    kind, parts, appraisers, trials = DESIGNS[design]
    spread = 0 if kind == "stability" else 0.6 if fault == "parts scatter by 1 % of T" else 8
    middle = 500 + rng.uniform(0, step)
    true = [rng.gauss(middle, spread) for _ in range(parts)]
    biases = [rng.gauss(0, 0.5) for _ in range(appraisers)]
    error = {
        "exponential errors": lambda t: rng.expovariate(1),
        "two levels 5 s apart": lambda t: rng.gauss(rng.choice((0, 5)), 1),
        "drift of 3 s": lambda t: rng.gauss(3 * t / (trials - 1), 1),
        "drift of 1.5 s": lambda t: rng.gauss(1.5 * t / (trials - 1), 1),
        "s of 0.3 steps": lambda t: rng.gauss(0, 0.3 * step),
    }.get(fault, lambda t: rng.gauss(0, 1))
    values = {}
    for p, a in product(range(parts), range(appraisers)):
        level = true[p] + biases[a] + rng.gauss(0, 0.3)
        place = a / (appraisers - 1) if kind == "type2" else p / max(1, parts - 1)
        scale = 0.5 + place if design.endswith("unequal") else 1
        values |= {(p, a, t): level + scale * error(t) for t in range(trials)}
    return values, true


def spoil(rng, values, step, fault):
    one = rng.choice(list(values))
    if fault in ("decimal point", "sign"):
        values[one] = round(values[one] / step) * step * (-1 if fault == "sign" else 10)
    elif fault == "8 s off":
        values[one] += 8
    elif fault == "appraiser copied":
        values |= {(p, 2, t): value for (p, a, t), value in values.items() if a == 1}
    elif fault == "trial copied":
        values |= {(p, 0, 1): value for (p, a, t), value in values.items() if (a, t) == (0, 0)}
    elif fault == "two parts mixed up":
        values |= {(1 - p, 0, t): value for (p, a, t), value in values.items() if a == 0 and p < 2}


def study(rng, design, step, fault=None):
    kind = DESIGNS[design][0]
    values, true = readings(rng, design, step, fault)
    spoil(rng, values, step, fault)
    part, appraiser, trial = (tuple(str(key[at] + 1) for key in values) for at in range(3))
    if fault == "columns swapped":
        part, appraiser = appraiser, part
    columns = {
        "type1": {},
        "type3": {"part": part, "trial": trial},
        "linearity": {"reference": tuple(f"{true[key[0]]:.3f}" for key in values)},
        "stability": {"sample": part},
    }.get(kind, {"part": part, "appraiser": appraiser, "trial": trial})
    if kind == "agreement":
        columns["rating"] = tuple("good" if abs(value - 500) < 8 else "bad" for value in values.values())
    else:
        columns["value"] = tuple(f"{round(value / step) * step:.1f}" for value in values.values())
    table = Table(columns, ("readings.csv",) * len(values), tuple(range(2, len(values) + 2)))
    factor = {"resolution stated 10 times too coarse": 10, "resolution stated 10 times too fine": 0.1}
    gage = Gage(resolution=f"{step * factor.get(fault, 1):.2f}")
    characteristic = Characteristic(lower=500 - TOLERANCE // 2, upper=500 + TOLERANCE // 2)
    limits = load_limits(DEFAULT_LIMITS)
    return Subject(Spec(kind=kind), characteristic, gage, (), None, {}, {"data": table}, limits)


def tally(rng, count, design, step, fault=None):
    """The number of studies in which each check speaks up, and of those with any warning."""
    found = Counter()
    for _ in range(count):
        findings = plausibility_findings(study(rng, design, step, fault))
        found.update({CHECK_OF[finding.key.split(".")[1]] for finding in findings})
        found["any"] += any(finding.severity == "warning" for finding in findings)
    return found


def row(*cells):
    print("| " + " | ".join(f"{100 * c:.2f}" if isinstance(c, float) else str(c) for c in cells) + " |")


def head(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))


def main(count):
    rng, by_design = random.Random(SEED), {design: Counter() for design in DESIGNS}
    head("Design", *(f"Step {step} s" for step in STEPS), "All")
    for design, total in by_design.items():
        tallies = [tally(rng, count, design, step) for step in STEPS]
        total.update(sum(tallies, Counter()))
        row(design, *(one["any"] / count for one in tallies), total["any"] / count / len(STEPS))
    head("Check", "All designs", "Worst design")
    for check in (*CHECKS, "any"):
        rates = [total[check] / count / len(STEPS) for total in by_design.values()]
        row("Any warning" if check == "any" else f"`{check}`", sum(rates) / len(rates), max(rates))
    head("Fault", "Design", "Check", *(f"Step {step} s" for step in FAULT_STEPS))
    few = max(1, count // 5)
    for fault, check, design in FAULTS:
        rates = [round(100 * tally(rng, few, design, step, fault)[check] / few) for step in FAULT_STEPS]
        row(fault, design, f"`{check}`", *rates)
    for name, subject in (("90", study(rng, "10 x 3 x 3", 0.1)), ("50", study(rng, "1 x 50", 0.1))):
        start = time.process_time()
        for _ in range(500):
            plausibility_findings(subject)
        print(f"{name} readings: {2 * (time.process_time() - start):.2f} ms")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
