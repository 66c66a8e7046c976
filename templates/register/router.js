// Shows the view that the address names. Controls stay in place while their view does, and keep the focus.

const VIEWS = new Map(Object.entries({
  records: recordsView, due: dueView, gages: gagesView, gage: gageView, record: recordView }));
const main = document.querySelector("main");
let open = null;

function setControls(controls, query) {
  for (const field of controls?.elements || []) {
    const value = query[field.name] || "";
    if (field.value === value) continue;
    field.value = value;
    if (field.value !== value && field.options) field.append(tag("option", { value, selected: "" }, value));
  }
}

function show(event) {
  const { view, query } = here();
  const place = address(view, { id: query.id });
  const focused = document.activeElement;
  const arrived = open?.place !== place;
  if (arrived) {
    open = { ...(VIEWS.has(view) ? VIEWS.get(view)(query) : missingView(view)), place, rows: tag("div") };
    open.heading = tag("h1", { tabindex: -1 }, open.title);
    main.replaceChildren(tag("div", { class: `view-${VIEWS.has(view) ? view : "none"}` }, open.heading, open.controls, open.rows));
    document.title = `${open.title} · ${say("title")}`;
    for (const link of document.querySelectorAll("nav a")) {
      link.setAttribute("aria-current", [`#${view}`, `#${view}s`].includes(link.hash) ? "page" : "false");
    }
  }
  setControls(open.controls, query);
  open.rows.replaceChildren(tag("div", null, open.draw(query)));
  if (!event) return;
  if (arrived) {
    open.heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  } else if (!focused.isConnected) {
    const again = document.getElementById(focused.id) || open.heading;
    again.focus({ preventScroll: true });
    if (focused.closest(".pager")) (again.closest("section, article") || open.rows).scrollIntoView();
  }
}

document.querySelector('nav a[href="#due"]').append(" ", tag("span", { class: "count" }, dueRevisions.length));
addEventListener("hashchange", show);
show();
