// The data, and the parts that all views share. Text enters the page as text nodes only.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const NOTHING = "–";
const SYMBOLS = { capable: "✓", conditional: "!", not_capable: "✕", not_rated: "?" };
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

const say = (key, gaps) =>
  data.words[key].replace(/\{(\w+)(?::([^|}]*)\|([^}]*))?\}/g, (_, name, one, many) =>
    many === undefined ? gaps[name] : gaps[name] === 1 ? one : many,
  );
const day = (iso) => (iso ? data.dates[iso] : NOTHING);
const distinct = (values) => [...new Set(values)].filter(Boolean);
const isCurrent = (revision) => revision.state === "current";
const isProof = (revision) => isCurrent(revision) && revision.standing === "valid";
const rank = (verdict) => data.verdicts.indexOf(verdict);
const partOf = (revision) => distinct([revision.part_number, revision.part]).join(" · ");
const nameOf = (outcome) => [outcome.number, outcome.name].filter(Boolean).join(" · ");
const gagesOf = (revision) => distinct(revision.characteristics.map((outcome) => outcome.gage));
const gages = new Map(data.gages.map((gage) => [gage.key, gage]));

function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes || {})) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== null && value !== false) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child || child === 0) node.append(child);
  return node;
}
const tag = (name, attributes, ...children) => filled(document.createElement(name), attributes, children);
const aside = (...children) => tag("span", { class: "aside" }, children);
const lines = (items) => items.map((item) => tag("div", null, item));
const section = (key, ...children) => tag("section", null, tag("h2", null, say(key)), children);

// An address is #view?name=value&…
function here() {
  const [, view, query] = location.hash.match(/^#?([^?]*)\??(.*)$/);
  return { view: view || "records", query: Object.fromEntries(new URLSearchParams(query)) };
}

function address(view, query) {
  const text = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return `#${view}${text && "?"}${text}`;
}
const changed = (changes) => address(here().view, { ...here().query, ...changes });

const recordLink = (revision) => tag("a", { href: address("record", { id: revision.id }) }, revision.id);
const gageLink = (key) => tag("a", { href: address("gage", { id: key }) }, key);

function pdfLink(revision) {
  const href = revision.file.split("/").map(encodeURIComponent).join("/");
  return tag("a", { href, class: "pdf", "aria-label": say("pdf_of", revision) }, say("pdf"));
}

function few(items) {
  const more = items.length > 3 && aside(say("more", { count: items.length - 2 }));
  return more ? [lines(items.slice(0, 2)), more] : lines(items);
}

function verdictMark(verdict, counts = true) {
  const symbol = tag("span", { class: "symbol", "aria-hidden": "true" }, SYMBOLS[verdict]);
  const word = tag(counts ? "span" : "s", null, say(`verdict.${verdict}`));
  return tag("span", { class: `verdict ${counts ? verdict : "void"}` }, symbol, word);
}

// A sound record is called "current": beside "not capable", the word "valid" could be read as a pass.
const stateName = (revision) =>
  say(`state.${isCurrent(revision) && !isProof(revision) ? revision.standing : revision.state}`);

function stateMark(revision) {
  if (isProof(revision)) return [stateName(revision), revision.due && aside(tag("b", null, say("is_due")))];
  return [tag("b", null, stateName(revision)), aside(say(isCurrent(revision) ? "no_proof" : "never_counts"))];
}

function figuresOf(outcome) {
  return outcome.figures.map((figure) =>
    tag("span", { class: "figure" }, data.figures[figure.name], " ", tag("b", null, figure.text)));
}

function fields(pairs) {
  const pair = ([key, value]) => tag("div", null, tag("dt", null, say(key)), tag("dd", null, value || NOTHING));
  return tag("dl", null, pairs.map(pair));
}

// The page of `items` that the address names under `name`, and the links to the others.
function paged(items, name, size) {
  const asked = here().query[name];
  const last = Math.max(1, Math.ceil(items.length / size));
  if (last === 1) return [items, null];
  const step = (key, page, possible = true) => possible
    ? tag("a", { id: `${name}-${key}`, href: changed({ [name]: page }) }, say(`page.${key}`))
    : tag("span", { class: "off" }, say(`page.${key}`));
  const pager = (from, to, ...steps) => tag("p", { class: "pager" },
    tag("b", null, say("page.range", { from, to, count: items.length })), steps);
  if (asked === "all") return [items, pager(1, items.length, step("some", ""))];
  const page = Math.min(last, Math.max(1, parseInt(asked, 10) || 1));
  const shown = items.slice((page - 1) * size, page * size);
  return [shown, pager((page - 1) * size + 1, (page - 1) * size + shown.length,
    step("previous", page - 1, page > 1), step("next", page + 1, page < last), step("all", "all"))];
}

// A column is { key, cell, order }. With `order`, which gives text or a number, it can be sorted.
function table(columns, rows, { name = "page", sort = "", faded = () => false, empty = "nothing" } = {}) {
  if (!rows.length) return tag("p", { class: "empty" }, say(empty));
  const asked = here().query.sort || sort;
  const down = asked.startsWith("-");
  const by = columns.find((column) => column.order && column.key === asked.replace(/^-/, ""));
  if (by) {
    const compare = (a, b) => (typeof a === "number" ? a - b : collator.compare(a, b));
    rows = rows.map((row) => [by.order(row), row])
      .sort(([a], [b]) => (down ? compare(b, a) : compare(a, b))).map(([, row]) => row);
  }
  const heading = (column) => {
    const label = say(`column.${column.key}`);
    const href = changed({ sort: (column === by && !down ? "-" : "") + column.key, [name]: "" });
    const sorted = column === by && (down ? "descending" : "ascending");
    return tag("th", { scope: "col", class: column.key, "aria-sort": sorted },
      column.order ? tag("a", { id: `sort-${column.key}`, href }, label) : label);
  };
  const cell = (column, row) => {
    const content = tag("div", null, column.cell(row));
    if (!content.textContent) content.append(NOTHING);
    return tag("td", { class: column.key, "data-label": say(`column.${column.key}`) }, content);
  };
  const [shown, pager] = paged(rows, name, 50);
  const body = shown.map((row) =>
    tag("tr", { class: faded(row) && "ended" }, columns.map((column) => cell(column, row))));
  const head = tag("thead", null, tag("tr", null, columns.map(heading)));
  return [tag("table", null, head, tag("tbody", null, body)), pager];
}

// The columns of a table of revisions.
const COLUMNS = Object.fromEntries(Object.entries({
  record: { cell: (r) => [recordLink(r), aside(say("revision", r))], order: (r) => r.id },
  measured: { cell: (r) => day(r.measured), order: (r) => Date.parse(r.measured) || 0 },
  part: { cell: (r) => [r.part_number, r.part_number ? aside(r.part) : r.part], order: partOf },
  characteristic: { cell: (r) => few(r.characteristics.map(nameOf)), order: (r) => r.characteristics.map(nameOf).join() },
  gage: { cell: (r) => few(gagesOf(r).map(gageLink)), order: (r) => gagesOf(r).join() },
  kind: { cell: (r) => data.kinds[r.kind], order: (r) => data.kinds[r.kind] },
  limits: { cell: (r) => r.limits, order: (r) => r.limits },
  result: { cell: (r) => verdictMark(r.verdict, isCurrent(r)), order: (r) => rank(r.verdict) },
  state: { cell: stateMark, order: stateName },
  file: { cell: pdfLink },
}).map(([key, column]) => [key, { key, ...column }]));
