// One figure of one characteristic over time, with the limits that each study was judged by.

const shape = (name, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

function ticks(values) {
  const low = Math.min(0, ...values);
  const high = Math.max(0, ...values) * 1.05 || (low ? 0 : 1);
  const power = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => (high - low) / size <= 5) || 10 * power;
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const marks = [];
  for (let n = Math.floor(low / step); n <= Math.ceil(high / step); n++) {
    marks.push([n * step, (n * step).toFixed(decimals).replace(".", data.decimal_mark).replace("-", "−")]);
  }
  return marks;
}

// `points` are { revision, figure }, oldest first.
function chart(name, points) {
  const [left, right, top, bottom] = [44, 290, 10, 132];
  const limits = points.flatMap(({ figure }) => Object.values(figure.limits).map(([value]) => value));
  const marks = ticks([...points.map(({ figure }) => figure.value), ...limits]);
  const [low, high] = [marks[0][0], marks.at(-1)[0]];
  const times = points.map(({ revision }) => Date.parse(revision.measured));
  const span = times.at(-1) - times[0];
  const xs = times.map((time) => left + 14 + (span ? (time - times[0]) / span : 0.5) * (right - left - 28));
  const y = (value) => bottom - ((value - low) / (high - low)) * (bottom - top);

  const grid = marks.map(([value, text]) => [
    shape("path", { class: "grid", d: `M${left} ${y(value)}H${right}` }),
    shape("text", { x: left - 5, y: y(value) + 4, "text-anchor": "end" }, text),
  ]);
  const dates = (span ? [0, points.length - 1] : [0]).map((index) => [
    shape("path", { class: "tick", d: `M${xs[index]} ${bottom}v5` }),
    shape("text", { x: xs[index], y: bottom + 17, "text-anchor": "middle" }, day(points[index].revision.measured)),
  ]);
  const edge = (index) => (index <= 0 ? left : index >= xs.length ? right : (xs[index - 1] + xs[index]) / 2);
  let labelled = Infinity;
  const limitLines = ["capable", "conditional"].map((level) => {
    const steps = points.map(({ figure }, index) => {
      const [limit, before] = [figure.limits[level], points[index - 1]?.figure.limits[level]];
      return limit ? `${before ? "L" : "M"}${edge(index)} ${y(limit[0])}H${edge(index + 1)}` : "";
    });
    const last = points.at(-1).figure.limits[level];
    let label = null;
    if (last) {
      const gap = y(last[0]) - labelled;
      labelled = Math.abs(gap) < 11 ? labelled + (gap < 0 ? -11 : 11) : y(last[0]);
      label = shape("text", { class: level, x: right + 4, y: labelled + 4 }, last[1]);
    }
    return steps.some(Boolean) && [shape("path", { class: `limit ${level}`, d: steps.join("") }), label];
  });
  const course = points.map(({ figure }, index) => `${xs[index]},${y(figure.value)}`).join(" ");
  const dots = points.map(({ revision, figure }, index) =>
    shape("a", { href: address("record", { id: revision.id }), tabindex: -1 },
      shape("title", null, `${revision.id} · ${day(revision.measured)} · ${figure.text}`),
      shape("circle", { class: isProof(revision) ? "dot" : "dot open", cx: xs[index], cy: y(figure.value), r: 3.5 })));

  const label = data.figures[name];
  const latest = aside(say("latest", { value: points.at(-1).figure.text }));
  return tag("figure", null, tag("figcaption", null, tag("b", null, label), latest),
    shape("svg", { viewBox: "0 0 345 156", role: "img", "aria-label": say("chart_of", { figure: label }) },
      grid, dates, limitLines, shape("polyline", { class: "course", points: course }), dots));
}
