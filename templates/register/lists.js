// The three lists: records, what is due, and gages. Each returns its fixed controls and a way to draw its rows.

const certificatesOf = (revision) => revision.characteristics.flatMap((outcome) => outcome.certificates);
const searchTexts = new Map();

function searchText(revision) {
  if (!searchTexts.has(revision)) {
    const names = revision.characteristics.flatMap((o) => [nameOf(o), o.gage_id, o.gage_name, ...o.certificates]);
    const texts = [revision.id, partOf(revision), data.kinds[revision.kind], revision.limits, revision.content_hash];
    searchTexts.set(revision, [...texts, ...names].join("\n").toLowerCase());
  }
  return searchTexts.get(revision);
}

function searched(items, textOf) {
  const terms = (here().query.q || "").toLowerCase().split(/\s+/).filter(Boolean);
  return terms.length ? items.filter((item) => terms.every((term) => textOf(item).includes(term))) : items;
}

// Typing replaces the last step of the history, so that Back does not undo it letter by letter.
function control(name, field) {
  field.name = name;
  field.addEventListener("input", () => {
    const typing = field.tagName === "INPUT" && here().query[name];
    const target = changed({ [name]: field.value, page: "" });
    if (typing) location.replace(target);
    else location.hash = target;
  });
  return tag("label", { class: `by-${name}` }, say(`filter.${name}`), field);
}

const searchBox = () => control("q", tag("input", { type: "search", autocomplete: "off" }));
const form = (...controls) => tag("form", { role: "search", submit: (event) => event.preventDefault() }, controls);

function choice(name, options, first = say("filter.any")) {
  const all = [["", first], ...options];
  return control(name, tag("select", null, all.map(([value, label]) => tag("option", { value }, label))));
}

function matches(revision, query) {
  const { state, since, until, gage, certificate } = query;
  const same = (a) => (b) => a.toLowerCase() === b.toLowerCase();
  const relied = (o) => (!gage || o.gage === gage) && (!certificate || o.certificates.some(same(certificate)));
  return (state === "all" || (state || "current") === revision.state || (isCurrent(revision) && state === revision.standing))
    && (!query.part || partsOf(revision).some(same(query.part)))
    && (!query.kind || revision.kind === query.kind)
    && (!query.limits || revision.limits === query.limits)
    && (!(since || until) || (revision.measured && revision.measured >= (since || "") && revision.measured <= (until || "9")))
    && (!(gage || certificate) || revision.characteristics.some(relied));
}
const partsOf = (revision) => distinct([revision.part_number, revision.part]);

function tally(rows) {
  const chosen = here().query.verdict;
  const tiles = [...data.verdicts].reverse().map((verdict) => {
    const counted = rows.filter((row) => isCurrent(row) && row.verdict === verdict);
    const unproven = counted.filter((row) => !isProof(row)).length;
    const href = changed({ verdict: chosen === verdict ? "" : verdict, page: "" });
    return tag("a", { id: `tally-${verdict}`, class: verdict, href, "aria-current": chosen === verdict && "true" },
      tag("b", null, counted.length), verdictMark(verdict), unproven > 0 && aside(say("unproven", { count: unproven })));
  });
  const ended = rows.filter((row) => !isCurrent(row)).length;
  return [tag("div", { class: "tally" }, tiles), ended > 0 && tag("p", { class: "note" }, say("ended", { count: ended }))];
}

function recordsView() {
  const values = (of) => distinct(data.revisions.flatMap(of)).sort(collator.compare).map((value) => [value, value]);
  const named = (group, keys) => keys.map((key) => [key, say(`${group}.${key}`)]);
  const states = ["valid", "awaiting_approval", "to_be_repeated", "superseded", "withdrawn", "all"];
  const byLabel = (pairs) => pairs.sort((a, b) => collator.compare(a[1], b[1]));
  const controls = form(
    searchBox(),
    choice("part", values(partsOf)),
    choice("gage", byLabel(data.gages.map((gage) => [gage.key, gage.key]))),
    choice("kind", byLabel(Object.entries(data.kinds))),
    choice("certificate", values(certificatesOf)),
    choice("verdict", named("verdict", [...data.verdicts].reverse())),
    choice("state", named("state", states), say("state.current")),
    choice("limits", values((revision) => revision.limits)),
    control("since", tag("input", { type: "date" })),
    control("until", tag("input", { type: "date" })),
    tag("a", { class: "reset", href: "#records" }, say("filter.reset")));
  const draw = (query) => {
    const found = data.revisions.filter((row) => matches(row, query) && (!query.verdict || row.verdict === query.verdict));
    const rows = searched(found, searchText);
    const options = { sort: "-measured", faded: (row) => !isCurrent(row), empty: "no_match" };
    return [tally(rows), table(Object.values(COLUMNS), rows, options)];
  };
  return { title: say("view.records"), controls, draw };
}

function dueTable(rows, keys, name) {
  const reasons = { key: "reasons", cell: (row) => tag("ul", null, row.due.reasons.map((text) => tag("li", null, text))) };
  const since = { key: "due_on", cell: (row) => day(row.due.on), order: (row) => Date.parse(row.due.on) || 0 };
  return table([...keys.map((key) => COLUMNS[key]), since, reasons, COLUMNS.file], rows, { name, empty: "nothing_due" });
}
const dueRevisions = data.revisions.filter((revision) => revision.due).sort((a, b) => a.due.place - b.due.place);

function dueView() {
  const draw = () => {
    const rows = searched(dueRevisions, searchText);
    if (dueRevisions.length && !rows.length) return tag("p", { class: "empty" }, say("no_match"));
    return dueTable(rows, ["record", "gage", "part", "measured", "result"], "page");
  };
  return { title: say("due_title", { date: day(data.on) }), controls: form(searchBox()), draw };
}

// Every characteristic of every revision, by gage, newest first.
const studiesByGage = grouped(
  data.revisions.flatMap((revision) => revision.characteristics.map((outcome) => ({ revision, outcome })))
    .sort((a, b) => (Date.parse(b.revision.measured) || 0) - (Date.parse(a.revision.measured) || 0)
      || b.revision.revision - a.revision.revision),
  (study) => study.outcome.gage);

function gagesView() {
  const rows = data.gages.map((gage) => {
    const current = (studiesByGage.get(gage.key) || []).filter((study) => isCurrent(study.revision));
    const records = distinct(current.map((study) => study.revision));
    const worst = data.verdicts.find((verdict) => current.some((study) => study.outcome.verdict === verdict));
    return { ...gage, records, worst, due: records.filter((record) => record.due).length };
  });
  const worstMark = ({ worst, records }) =>
    worst && [verdictMark(worst), !records.every(isProof) && aside(say("partly_unproven"))];
  const columns = [
    { key: "gage", cell: (row) => gageLink(row.key), order: (row) => row.key },
    { key: "name", cell: (row) => row.name, order: (row) => row.name || "" },
    { key: "records", cell: (row) => row.records.length, order: (row) => row.records.length },
    { key: "last", cell: (row) => day(row.records[0]?.measured), order: (row) => Date.parse(row.records[0]?.measured) || 0 },
    { key: "worst", cell: worstMark, order: (row) => rank(row.worst) },
    { key: "due", cell: (row) => row.due, order: (row) => row.due },
  ];
  const draw = () => table(columns, searched(rows, (row) => `${row.key}\n${row.name || ""}`.toLowerCase()),
    { sort: "gage", empty: "no_match" });
  return { title: say("view.gages"), controls: form(searchBox()), draw };
}
