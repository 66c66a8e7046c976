// The page of one gage, and that of one record.

const missingView = (id) => ({ title: say("not_found"), draw: () => tag("p", { class: "empty" }, say("unknown", { id })) });

function chartGroups(studies) {
  const drawn = studies.filter(({ revision, outcome }) =>
    isCurrent(revision) && revision.measured && outcome.figures.some((figure) => figure.value !== null));
  const titleOf = ({ revision, outcome }) =>
    [partOf(revision), nameOf(outcome), data.kinds[revision.kind]].filter(Boolean).join(" — ");
  const [groups, pager] = paged([...grouped(drawn, titleOf)], "charts", 4);
  if (!groups.length) return tag("p", { class: "empty" }, say("no_charts"));
  const blocks = groups.map(([title, members]) => {
    const points = members.reverse()
      .flatMap(({ revision, outcome }) => outcome.figures.map((figure) => ({ revision, figure })))
      .filter(({ figure }) => figure.value !== null);
    const charts = [...grouped(points, ({ figure }) => figure.name)].map(([name, own]) => chart(name, own));
    return tag("div", { class: "whole" }, tag("h3", null, title), tag("div", { class: "charts" }, charts));
  });
  return [tag("p", { class: "note" }, say("chart_key")), blocks, pager];
}

function gageView({ id = "" }) {
  const gage = gages.get(id);
  if (!gage) return missingView(id);
  const studies = studiesByGage.get(id) || [];
  const ofRevision = (key) => ({ key, cell: (study) => COLUMNS[key].cell(study.revision) });
  const history = [
    ...["record", "measured", "part"].map(ofRevision),
    { key: "characteristic", cell: (study) => nameOf(study.outcome) },
    ofRevision("kind"),
    { key: "figures", cell: (study) => figuresOf(study.outcome) },
    { key: "result", cell: (study) => verdictMark(study.outcome.verdict, isCurrent(study.revision)) },
    ...["state", "file"].map(ofRevision),
  ];
  const events = [
    { key: "date", cell: (event) => day(event.date) },
    { key: "event", cell: (event) => say(`event.${event.what}`) },
    { key: "remark", cell: (event) => event.note },
  ];
  const due = dueRevisions.filter((revision) => gagesOf(revision).includes(id));
  const draw = () => [
    due.length > 0 && section("view.due", dueTable(due, ["record", "part", "measured", "result"], "due")),
    section("indices", chartGroups(studies)),
    section("events", table(events, gage.events, { name: "events", empty: "no_events" })),
    section("history", table(history, studies, { faded: (study) => !isCurrent(study.revision) })),
  ];
  return { title: say("gage_title", { gage: distinct([gage.key, gage.name]).join(" · ") }), draw };
}

function revisionBlock(revision) {
  const signatures = [
    ...revision.signatures.map((signed) => [
      say(signed.vouched ? "signed" : "signed_unvouched", signed), aside(tag("code", null, signed.fingerprint))]),
    ...revision.missing_roles.map((role) => tag("b", null, say("unsigned_role", { role }))),
  ];
  const columns = [
    { key: "characteristic", cell: nameOf },
    { key: "tolerance", cell: (outcome) => outcome.tolerance },
    { key: "gage", cell: (outcome) => outcome.gage && gageLink(outcome.gage) },
    { key: "certificates", cell: (outcome) => lines(outcome.certificates.map((certificate) =>
      tag("a", { href: address("records", { certificate }) }, certificate))) },
    { key: "figures", cell: figuresOf },
    { key: "result", cell: (outcome) => verdictMark(outcome.verdict, isCurrent(revision)) },
  ];
  const warning = !isProof(revision) && say(`warning.${isCurrent(revision) ? revision.standing : revision.state}`);
  return tag("article", { class: isCurrent(revision) ? revision.verdict : "ended" },
    tag("div", { class: "top" }, tag("h2", null, say("revision", revision), " · ", stateName(revision)),
      verdictMark(revision.verdict, isCurrent(revision)), pdfLink(revision)),
    warning && tag("p", { class: "warning" }, warning),
    revision.due && tag("ul", { class: "warning" }, revision.due.reasons.map((text) => tag("li", null, text))),
    fields([
      ["column.part", partOf(revision)],
      ["column.kind", data.kinds[revision.kind]],
      ["column.measured", day(revision.measured)],
      ["filed", day(revision.filed)],
      ["column.limits", say("limits_version", revision)],
      ["signatures", signatures.length ? lines(signatures) : say("unsigned")],
      ...["reason", "ended_because", "repeat_because"].filter((key) => revision[key]).map((key) => [key, revision[key]]),
      ["content_hash", tag("code", null, revision.content_hash)],
      ["pdf_hash", tag("code", null, revision.pdf_sha256)],
    ]),
    table(columns, revision.characteristics, { name: `page${revision.revision}` }));
}

function recordView({ id = "" }) {
  const revisions = data.revisions.filter((revision) => revision.id === id).sort((a, b) => b.revision - a.revision);
  if (!revisions.length) return missingView(id);
  return { title: say("record_title", { id }), draw: () => revisions.map(revisionBlock) };
}
