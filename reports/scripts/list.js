// The list of findings: its filters, and a window of rows for each open rule.
// It announces "filtered" and "chosen", which the viewer follows.

const FIRST_ROWS = 10;
const MORE_ROWS = 100;
const PRINTED_ROWS = { error: 50, warning: 10, info: 3 };
const FACETS = ["severity", "class", "storey", "state"];

class FindingList {
  constructor(findings) {
    this.findings = findings;
    this.form = document.getElementById("filters");
    this.search = document.getElementById("search");
    this.selects = new Map(FACETS.map((name) => [name, document.getElementById(`filter-${name}`)]));
    this.rules = [...document.querySelectorAll(".rule")].map((element) => ({
      element,
      start: Number(element.dataset.start),
      end: Number(element.dataset.start) + Number(element.dataset.listed),
      unlisted: Number(element.dataset.total) - Number(element.dataset.listed),
      words: folded(element.querySelector(".naming").textContent + element.parentNode.querySelector("h3").textContent),
    }));
    this.element = null; // The element picked in the viewer: its label, and the indexes of the entities it shows.
    this.chosen = null;
    this.fillSelects();
    this.filter();
    this.bind();
  }

  bind() {
    let typing;
    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.addEventListener("input", ({ target }) => {
      clearTimeout(typing);
      this.element = null;
      if (target === this.search) typing = setTimeout(() => this.filter(), 120);
      else this.filter();
    });
    this.form.addEventListener("reset", (event) => {
      event.preventDefault();
      this.showElement(null);
      announce("chosen", null);
    });
    for (const rule of this.rules) {
      rule.element.addEventListener("toggle", () => rule.drawn || this.draw(rule));
    }
    listen("language", () => {
      this.fillSelects();
      this.drawAll();
    });
    document.addEventListener("keydown", (event) => this.onKey(event));
    addEventListener("beforeprint", () => this.spreadForPrint());
    addEventListener("afterprint", () => this.afterPrint?.());
  }

  fillSelects() {
    for (const [name, select] of this.selects) {
      const counts = new Map();
      for (let i = 0; i < this.findings.length; i++) {
        const value = this.findings.facet(name, i);
        counts.set(value, (counts.get(value) ?? 0) + 1);
      }
      const fixed = { severity: SEVERITIES, state: STATES }[name];
      const values = fixed?.filter((value) => counts.has(value))
        ?? [...counts.keys()].sort(new Intl.Collator(root.lang, { numeric: true }).compare);
      const blank = t(name === "class" ? "whole_file" : "filter.no_storey");
      const options = values.map((value) =>
        h("option", { value }, `${fixed ? t(`${name}.${value}`) : value || blank} (${number(counts.get(value))})`));
      const selected = select.selectedIndex > 0 ? select.value : null;
      select.replaceChildren(h("option", { value: "*" }, t(`filter.${name}`)), ...options);
      select.selectedIndex = values.indexOf(selected) + 1;
      select.hidden = name === "state" && values.join() === "new";
    }
  }

  filter() {
    const { findings } = this;
    const tests = [...this.selects].filter(([, select]) => select.selectedIndex > 0)
      .map(([name, { value }]) => (i) => findings.facet(name, i) === value);
    if (this.element) tests.push((i) => this.isOnElement(i));
    const searches = folded(this.search.value).split(/\s+/).filter(Boolean)
      .map((word) => [word, findings.searchFor(word)]);
    this.filtered = tests.length + searches.length > 0;
    for (const rule of this.rules) {
      const needed = [...tests, ...searches.filter(([word]) => !rule.words.includes(word)).map(([, test]) => test)];
      rule.matches = [];
      for (let i = rule.start; i < rule.end; i++) if (needed.every((test) => test(i))) rule.matches.push(i);
      [rule.from, rule.to] = [0, FIRST_ROWS];
    }
    this.shown = this.rules.flatMap((rule) => rule.matches);
    if (this.filtered) {
      const matching = this.rules.filter((rule) => rule.matches.length);
      for (const rule of matching.slice(0, this.shown.length <= 30 ? 30 : 1)) rule.element.open = true;
    }
    this.drawAll();
    announce("filtered", this.shown);
  }

  isOnElement(index) {
    const { entity, extra } = this.findings.columns;
    const { entities } = this.element;
    return entities.has(entity[index]) || extra[index].related?.some((other) => entities.has(other));
  }

  /** Lists the findings of one element in place of any filter, or with null lists them all. */
  showElement(element) {
    this.search.value = "";
    for (const select of this.selects.values()) select.selectedIndex = 0;
    this.element = element;
    this.chosen = null;
    this.filter();
  }

  drawAll() {
    for (const rule of this.rules) {
      rule.element.hidden = !rule.matches.length;
      const matching = rule.element.querySelector(".matching");
      matching.hidden = rule.matches.length === rule.end - rule.start;
      matching.textContent = t("filter.matching", { n: rule.matches.length });
      this.draw(rule);
    }
    for (const concept of document.querySelectorAll(".concept")) {
      concept.hidden = !concept.querySelector(".rule:not([hidden])");
    }
    const [shown, n] = [this.shown.length, this.findings.length];
    document.getElementById("shown").textContent = this.element
      ? t("filter.element", { n: shown, element: this.element.label })
      : t(this.filtered ? "filter.shown" : "count.findings", { shown, n });
    this.form.querySelector("[type=reset]").hidden = !this.filtered;
  }

  draw(rule, printing = false) {
    rule.drawn = rule.element.open;
    const { matches, from, to } = rule;
    const widen = (key, n, change, focused) => n > 0 && !printing && h("button", {
      type: "button",
      onclick: () => {
        Object.assign(rule, change);
        this.draw(rule);
        this.row(matches[focused]).firstChild.focus();
      },
    }, t(key, { n }));
    const unlisted = rule.unlisted + (printing ? Math.max(matches.length - to, 0) : 0);
    const rows = !rule.drawn ? [] : [
      widen("findings.earlier", from, { from: Math.max(from - MORE_ROWS, 0) }, from - 1),
      ...matches.slice(from, to).map((index) => this.newRow(index, rule)),
      widen("findings.more", matches.length - to, { to: to + MORE_ROWS }, to),
      unlisted && h("p", {}, t("findings.unlisted", { n: unlisted })),
    ];
    rule.element.querySelector(".rows").replaceChildren(...rows.filter(Boolean));
  }

  row(index) {
    return document.getElementById(`f-${index + 1}`);
  }

  newRow(index, rule) {
    const summary = findingSummary(this.findings.at(index));
    summary.addEventListener("click", (event) => {
      event.preventDefault();
      const before = summary.getBoundingClientRect().top;
      this.choose(index === this.chosen ? null : index);
      scrollBy(0, summary.getBoundingClientRect().top - before); // Closing a row above must not move this one.
    });
    const row = h("details", { class: "finding", id: `f-${index + 1}` }, summary);
    if (index === this.chosen) this.unfold(row, index, rule);
    return row;
  }

  unfold(row, index, rule) {
    const farDown = rule.from > 0 || rule.matches.indexOf(index) >= FIRST_ROWS;
    const guidance = farDown ? rule.element.querySelector(".guidance") : null;
    row.replaceChildren(row.firstChild, findingParticulars(this.findings.at(index), this.findings, guidance));
    row.classList.add("chosen");
    row.open = true;
  }

  ruleOf(index) {
    return this.rules.find((rule) => rule.start <= index && index < rule.end);
  }

  choose(index) {
    for (const row of document.querySelectorAll(".finding.chosen")) {
      row.classList.remove("chosen");
      row.open = false;
    }
    this.chosen = index;
    if (index !== null) this.unfold(this.row(index), index, this.ruleOf(index));
    history.replaceState(null, "", index === null ? "#findings" : `#f-${index + 1}`);
    announce("chosen", index === null ? null : this.findings.at(index));
  }

  /** Opens a finding wherever it is, even if a filter hides it or it is far down its rule. */
  reveal(index) {
    const rule = this.ruleOf(index);
    if (!rule) return;
    if (!rule.matches.includes(index)) this.showElement(null);
    const at = rule.matches.indexOf(index);
    if (at < rule.from || at > rule.to) [rule.from, rule.to] = [Math.max(at - 2, 0), at + FIRST_ROWS];
    else if (at === rule.to) rule.to += FIRST_ROWS;
    rule.element.open = true;
    this.draw(rule);
    this.choose(index);
    this.row(index).firstChild.focus({ preventScroll: true });
    this.row(index).scrollIntoView({ block: "center" });
  }

  /** Goes to `#f-<number>` or `#r-<rule id>`. */
  follow(hash) {
    if (/^#f-\d+$/.test(hash)) return this.reveal(Number(hash.slice(3)) - 1);
    const named = (id) => hash === `#${id}` || hash === `#${encodeURIComponent(id).replaceAll("%2F", "/")}`;
    const rule = this.rules.find(({ element }) => named(element.id));
    if (!rule) return;
    if (!rule.matches.length) this.showElement(null);
    rule.element.open = true;
    rule.element.scrollIntoView();
  }

  onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input, select")) return;
    const step = { j: 1, k: -1 }[event.key];
    if (event.key === "/") {
      event.preventDefault();
      this.search.focus();
    } else if (event.key === "Escape") {
      this.choose(null);
    } else if (step) {
      const inPageOrder = this.rules.flatMap((rule) => rule.matches);
      this.reveal(inPageOrder[inPageOrder.indexOf(this.chosen) + step]);
    }
  }

  /** A printed report is handed over, so it shows every rule whatever the filters on the screen. */
  spreadForPrint() {
    if (this.afterPrint) return;
    const saved = this.rules.map((rule) => ({ ...rule, open: rule.element.open }));
    for (const rule of this.rules) {
      const matches = Array.from({ length: rule.end - rule.start }, (_, i) => rule.start + i);
      Object.assign(rule, { matches, from: 0, to: PRINTED_ROWS[this.findings.facet("severity", rule.start)] });
      Object.assign(rule.element, { open: true, hidden: false });
      rule.element.parentNode.hidden = false;
      rule.element.querySelector(".matching").hidden = true;
      this.draw(rule, true);
    }
    this.afterPrint = () => {
      this.afterPrint = null;
      this.rules.forEach((rule, i) => { Object.assign(rule, saved[i]).element.open = saved[i].open; });
      this.drawAll();
    };
  }
}
