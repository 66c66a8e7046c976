"""What to do next about a linearity study that does not pass."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.stats.distributions import f_quantile
from msa_reports.stats.regression import Line
from msa_reports.studies.advice.standard import about_indices, misses_indices
from msa_reports.studies.advice.targets import about_resolution, advice, below, misses
from msa_reports.studies.bias import Repeats, smallest_tolerance
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.linearity.levels import Level
from msa_reports.studies.kinds.linearity.line import fitted
from msa_reports.studies.kinds.linearity.method import LinearityMethod


def _own(name: str, /, **args: Any) -> Finding:
    return Finding(f"linearity.advice.{name}", args, "advice")


def what_next(
    subject: Subject[LinearityMethod],
    levels: Sequence[Level],
    samples: Sequence[Repeats],
    figures: Mapping[str, Any],
) -> list[Finding]:
    line = fitted(levels)
    found = [*about_resolution(subject, figures["ev"]), *_at_standards(subject, samples, line)]
    if line and subject.method.analysis == "regression":
        found += _on_line(subject, samples, line, figures)
    once = {finding.key: finding for finding in found}
    return sorted(once.values(), key=lambda finding: ".causes" in finding.key)


def _off_line(samples: Sequence[Repeats], line: Line) -> list[float]:
    return [one.bias - line.at(float(one.reference - samples[0].reference)).value for one in samples]


def _at_standards(
    subject: Subject[LinearityMethod], samples: Sequence[Repeats], line: Line | None
) -> Iterator[Finding]:
    failing = [sample for sample in samples if misses_indices(subject, sample)]
    if not failing:
        return

    def needed(sample: Repeats) -> float:
        biases = {"cg": 0, "cgk": sample.bias}
        found = (
            smallest_tolerance(sample.sd, b, subject.limit(k), subject.method) for k, b in biases.items()
        )
        return max(value for value in found if isinstance(value, float))

    def passes(biases: Sequence[float]) -> bool:
        changed = (replace(sample, bias=bias) for sample, bias in zip(samples, biases, strict=True))
        return not any(misses_indices(subject, sample) for sample in changed)

    worst = max(failing, key=needed)
    names = [f"{sample.reference:f}" for sample in failing]
    yield _own("failing", references=names, worst=f"{worst.reference:f}")
    yield from about_indices(subject, worst)
    if line is None or not all(sample.sd for sample in samples):
        return
    if passes([sample.bias - line.y_mean for sample in samples]):
        yield _own("offset_enough", offset=line.y_mean)
    elif passes(_off_line(samples, line)):
        yield _own("gain_enough", **_ends(samples, line))
        yield _own("causes_gain")
    elif passes([0.0] * len(samples)):
        yield _own("adjusting_not_enough")
        yield _own("causes_curve")


def _ends(samples: Sequence[Repeats], line: Line) -> dict[str, Any]:
    low, high = samples[0].reference, samples[-1].reference
    first, last = line.at(0).value, line.at(float(high - low)).value
    return {"low": f"{low:f}", "high": f"{high:f}", "first": first, "last": last}


def _on_line(
    subject: Subject[LinearityMethod], samples: Sequence[Repeats], line: Line, figures: Mapping[str, Any]
) -> Iterator[Finding]:
    ratio, limit = figures["zero_line_ratio"], subject.limit("zero_line_ratio")
    if limit and misses(subject, "zero_line_ratio", ratio, "at_most"):
        args = _ends(samples, line) | {"share": below(limit / ratio)}
        sloped = abs(args["last"] - args["first"]) > abs(args["last"] + args["first"]) / 2
        yield _own("slope_dominates" if sloped else "offset_dominates", **args)
        yield _own("causes_gain") if sloped else advice("causes.bias")
    alpha = subject.limit("lack_of_fit_p")
    if alpha and alpha < 1 and misses(subject, "lack_of_fit_p", figures["lack_of_fit_p"], "at_least"):
        critical = f_quantile(1 - alpha, len(samples) - 2, line.n - len(samples))
        distance, worst = max(zip(_off_line(samples, line), samples, strict=True), key=lambda x: abs(x[0]))
        share = below((critical / figures["lack_of_fit_f"]) ** 0.5)
        yield _own("curve", reference=f"{worst.reference:f}", distance=distance, share=share)
        yield _own("causes_curve")
