// One finding as a row that opens.

function icon(kind) {
  const symbol = { error: "fail", known: "aside", waived: "aside" }[kind] ?? kind;
  return h("svg:svg", { class: `icon ${kind}`, "aria-hidden": "true" }, h("svg:use", { href: `#i-${symbol}` }));
}

/** Sets what stands between backticks as a command. */
const withCode = (text) => text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? h("kbd", {}, part) : part));

function findingSummary(finding) {
  const { entity, severity, state } = finding;
  const where = [finding.station, entity?.storey, finding.line && t("line", { n: String(finding.line) })];
  const printed = [
    finding.expected && `${t("expected")}: ${finding.expected}`,
    finding.found && `${t("found")}: ${finding.found}`,
    finding.note,
    entity?.guid && `GlobalId: ${entity.guid}`,
  ];
  const mark = icon(severity);
  mark.removeAttribute("aria-hidden");
  mark.setAttribute("role", "img");
  mark.append(h("svg:title", {}, t(`severity.${severity}`)));
  return h("summary", {},
    mark,
    h("span", { class: "who" },
      state !== "new" && h("span", { class: `tag ${state}` }, t(`state.${state}`)),
      (!entity || entity.name) && h("strong", {}, entity ? entity.name : t("whole_file")),
      entity && h("span", { class: entity.name ? "quiet" : "" }, `${entity.type} #${entity.id}`)),
    h("span", { class: "where" }, where.filter(Boolean).join(" · ")),
    h("span", { class: "what" }, ...withCode(finding.message), finding.count && ` ${t("times", { n: finding.count })}`),
    h("span", { class: "what printed" }, printed.filter(Boolean).join("  /  ")));
}

/** `guidance` repeats the rule's advice, for a row that is far below it. */
function findingParticulars(finding, findings, guidance) {
  const { entity, detail } = finding;
  const excerpt = (of) => of?.source && h("code", { class: "excerpt" }, of.source);
  const partAt = detail?.line ? ` · ${t("line", { n: String(detail.line) })}` : "";
  const rows = [
    [t("expected"), finding.expected],
    [t("found"), finding.found],
    [t("column.note"), finding.note],
    ["GlobalId", entity?.guid && copyable(entity.guid)],
    [t("finding.source"), excerpt(entity)],
    [t("finding.part"), detail && h("div", {}, detail.label + partAt, excerpt(detail))],
    [t("finding.related"), finding.related.length && relatedList(finding.related)],
    [t("finding.point"), finding.point?.map((value) => value.toFixed(3)).join(", ")],
    [t("finding.also"), finding.also?.join(", ")],
  ];
  const entries = rows.filter(([, value]) => value).flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]);
  return h("div", { class: "particulars" },
    h("dl", {}, ...entries),
    finding.drawing && figure(finding.drawing, findings.text(finding.drawing.title)),
    guidance?.cloneNode(true),
    h("a", { class: "permalink", href: `#f-${finding.index + 1}` }, t("finding.link")));
}

function relatedList(related, shown = 8) {
  const rest = related.length > shown && h("li", { class: "quiet" }, "…");
  return h("ul", {}, ...related.slice(0, shown).map((entity) => h("li", {}, entity.label)), rest);
}

async function copy(source, button) {
  getSelection().selectAllChildren(source);
  // The clipboard API is missing or refused on a page served over plain HTTP.
  const written = await navigator.clipboard?.writeText(source.textContent).then(() => true, () => false);
  if (!written && !document.execCommand("copy")) return;
  const label = [...button.childNodes];
  button.disabled = true;
  button.textContent = t("finding.copied");
  setTimeout(() => { button.replaceChildren(...label); button.disabled = false; }, 1500);
}

function copyable(text) {
  const code = h("code", {}, text);
  const onclick = ({ currentTarget }) => copy(code, currentTarget);
  return h("span", {}, code, h("button", { type: "button", class: "copy", onclick }, t("finding.copy")));
}

function figure({ outlines, bar: [length, metres] }, title) {
  const paths = outlines.map(({ path, closed, emphasis }) =>
    h("svg:path", { d: path, class: `outline${closed ? " closed" : ""}${emphasis ? " emphasis" : ""}` }));
  const labels = outlines.map(({ label, at: [x, y] }) => label && h("svg:text", { class: "label", x, y }, label));
  return h("figure", { class: "drawing" },
    h("svg:svg", { viewBox: "0 0 480 336", role: "img", "aria-label": title }, ...paths, ...labels,
      h("svg:path", { class: "rule-line", d: `M14,318v5h${length}v-5` }),
      h("svg:text", { x: 22 + length, y: 324 }, metres)),
    h("figcaption", {}, title));
}
