// The 3D view: its camera, its controls, and what it shows of the findings.

const COLOURS = {
  solid: [240, 239, 235], glass: [186, 211, 226], ground: [214, 222, 203],
  ghost: [170, 180, 196], darkGhost: [255, 255, 255], picked: [86, 148, 220], related: [70, 176, 158],
  error: [232, 84, 68], warning: [240, 172, 48], info: [86, 148, 220],
};
const TINT = 0.42;
const CUT_ABOVE_FLOOR = 1.4; // Metres, which passes through doors and windows as a plan does.
const OVERSAMPLING = 2; // In place of multisampling, with which software renderers show edges through walls.
const FLIGHT = 550; // Milliseconds.
const START = { turn: 0.63, tilt: 0.52 };

const mixed = (a, b, share) => a.map((value, i) => value + (b[i] - value) * share);

class Viewer {
  constructor(gl, scene, findings, list) {
    Object.assign(this, { scene, findings, list, canvas: gl.canvas, renderer: new Renderer(gl, scene) });
    this.panel = document.getElementById("viewer");
    this.cutSelect = document.getElementById("cut");
    this.tint = document.getElementById("tint");
    this.pin = this.panel.querySelector(".pin");
    this.layers = new Layers(scene, this.panel, () => this.changeLayer());
    // A tint would pass for the colour of another feature type.
    if (this.layers.onCity) this.tint.checked = false;
    this.focus = new Map(); // Element to colour.
    this.point = null;
    this.caption = () => t("viewer.hint");
    // A model in the wrong unit may be only millimetres across.
    this.reach = Math.min(1.2, Math.max(Math.hypot(...minus(scene.body.slice(3), scene.body)) / 6, 1e-4));
    this.label();
    this.camera = this.framing(scene.body, START);
    this.mark(list?.shown ?? []);
    this.bind();
    this.bindPointer();
  }

  bind() {
    listen("filtered", (shown) => this.mark(shown));
    listen("chosen", (finding) => this.showFinding(finding));
    listen("language", () => this.label());
    listen("theme", () => this.repaint());
    listen("legend", () => this.repaint());
    this.tint.addEventListener("change", () => this.repaint());
    this.cutSelect.addEventListener("change", () => this.redraw());
    document.getElementById("home").addEventListener("click", () => this.home());
    this.canvas.addEventListener("keydown", (event) => this.onKey(event));
    this.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    this.canvas.addEventListener("webglcontextrestored", () => {
      this.renderer.setUp();
      this.repaint();
    });
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  label() {
    const selected = Math.max(this.cutSelect.selectedIndex, 0);
    const storeys = this.scene.storeys.map(([storey], i) => h("option", { value: i }, t("viewer.cut_at", { storey })));
    this.cutSelect.replaceChildren(h("option", { value: "" }, t("viewer.uncut")), ...storeys.reverse());
    this.cutSelect.selectedIndex = selected;
    this.cutSelect.hidden = !storeys.length;
    this.layers.label();
    document.getElementById("viewer-caption").textContent = this.caption();
  }

  get cut() {
    const storey = this.scene.storeys[this.cutSelect.value];
    return storey ? storey[1] + CUT_ABOVE_FLOOR - this.scene.origin[2] : null;
  }

  elementsOf(entity) {
    return this.scene.shownBy[entity] ?? [];
  }

  /** Notes the gravest new error or warning on each element, among the findings that pass the filters. */
  mark(shown) {
    const { entity, severity, state } = this.findings.columns;
    const gravest = new Map();
    for (const i of shown) {
      if (STATES[state[i]] === "new") gravest.set(entity[i], Math.min(gravest.get(entity[i]) ?? 2, severity[i]));
    }
    this.marks = new Uint8Array(this.scene.count).fill(2);
    for (const [blamed, rank] of gravest) {
      for (const element of this.elementsOf(blamed)) this.marks[element] = Math.min(this.marks[element], rank);
    }
    this.repaint();
  }

  repaint() {
    const ghost = root.classList.contains("dark") ? COLOURS.darkGhost : COLOURS.ghost;
    this.renderer.setLooks((element) => {
      const kind = this.scene.kind[element];
      if (!this.layers.holds(element)) return [0, 0, 0, ROLE.hidden];
      if (this.focus.has(element)) return [...this.focus.get(element), this.ghosted ? ROLE.focus : ROLE.solid];
      const colour = this.layers.onCity ? this.layers.colourOf(element) : COLOURS[kind];
      if (!colour) return [0, 0, 0, ROLE.hidden];
      if (this.ghosted || kind === "soil") return [...ghost, ROLE.ghost];
      const severity = this.tint.checked && this.marks[element] < 2 && SEVERITIES[this.marks[element]];
      return [...(severity ? mixed(colour, COLOURS[severity], TINT) : colour), ROLE.solid];
    });
    this.redraw();
  }

  changeLayer() {
    this.label();
    this.repaint();
  }

  show({ focus = [], ghosted = false, point = null, caption = () => t("viewer.hint") }) {
    Object.assign(this, { focus: new Map(focus), ghosted, point, caption });
    this.label();
    this.repaint();
  }

  showFinding(finding) {
    if (!finding) return this.show({});
    const { entity, related, severity } = finding;
    const coloured = (of, colour) => this.elementsOf(of?.index).map((element) => [element, colour]);
    const focus = [...related.flatMap((other) => coloured(other, COLOURS.related)), ...coloured(entity, COLOURS[severity])];
    // What was left out of the CityGML can only be seen in the model.
    if (focus.length && !focus.some(([element]) => this.layers.holds(element))) this.layers.turnTo(focus.at(-1)[0]);
    const point = finding.point ? minus(finding.point, this.scene.origin) : null;
    const element = () => entity?.label ?? t("whole_file");
    if (!focus.length && !point) {
      return this.show({ caption: () => (entity ? t("viewer.no_shape", { element: element() }) : element()) });
    }
    this.show({ focus, ghosted: true, point, caption: element });
    const box = focus.length ? this.scene.around(this.focus.keys()) : [...point, ...point];
    this.flyTo(this.framing(box, this.camera, 1.8));
  }

  /** Lists the findings of a clicked element, with those of any whole that it is a part of. */
  pickAt(x, y) {
    const scale = this.canvas.width / this.canvas.clientWidth;
    const element = this.renderer.pick(this.camera, this.cut, Math.floor(x * scale), Math.floor(y * scale));
    if (element < 0) {
      if (this.list?.element) this.list.showElement(null);
      else this.list?.choose(null);
      return this.show({});
    }
    const label = this.layers.prefix(element) + entityAt(this.scene.entities, element).label;
    const owners = Object.entries(this.scene.shownBy).filter(([, elements]) => elements.includes(element));
    const top = this.panel.getBoundingClientRect().top;
    this.list?.showElement({ label, entities: new Set(owners.map(([entity]) => Number(entity))) });
    // The list has just shrunk, so bring its head beside the view, and leave the view where it was.
    const head = this.panel.parentNode.getBoundingClientRect().top;
    if (head < top) scrollBy(0, head - top);
    const n = this.list?.shown.length ?? 0;
    const caption = () => t("filter.element", { n, element: label });
    this.show({ focus: [[element, COLOURS.picked]], ghosted: this.ghosted, caption });
  }

  home() {
    if (this.list?.element) this.list.showElement(null);
    else this.list?.choose(null);
    this.cutSelect.selectedIndex = 0;
    this.show({});
    this.flyTo(this.framing(this.scene.body, START));
  }

  /** The camera that fits a box in the view. A small box keeps a few metres around it. */
  framing(box, { turn, tilt }, margin = 1.08) {
    const target = mixed(box.slice(0, 3), box.slice(3), 0.5);
    const { right, up, forward } = frameOf({ target, distance: 0, turn, tilt });
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    let distance = 0;
    for (let corner = 0; corner < 8; corner++) {
      const offset = target.map((at, i) => Math.max(at - box[i], this.reach) * (corner & (1 << i) ? 1 : -1));
      const across = Math.max(Math.abs(dot(offset, right)) / aspect, Math.abs(dot(offset, up)));
      distance = Math.max(distance, (across * margin) / SLOPE - dot(offset, forward));
    }
    return { target, distance, turn, tilt };
  }

  flyTo(goal) {
    const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : FLIGHT;
    const from = { ...this.camera };
    from.turn -= Math.round((from.turn - goal.turn) / (2 * Math.PI)) * 2 * Math.PI;
    this.flight = { from, goal, duration, start: performance.now() };
    this.redraw();
  }

  advance() {
    const { from, goal, duration, start } = this.flight;
    const done = duration ? Math.min((performance.now() - start) / duration, 1) : 1;
    const share = done * done * (3 - 2 * done);
    const [turn, tilt] = mixed([from.turn, from.tilt], [goal.turn, goal.tilt], share);
    const distance = from.distance * (goal.distance / from.distance) ** share;
    this.camera = { target: mixed(from.target, goal.target, share), distance, turn, tilt };
    if (done === 1) this.flight = null;
  }

  redraw() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = null;
      if (this.flight) this.advance();
      const { canvas } = this;
      const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * OVERSAMPLING) || 1);
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      this.renderer.draw(this.camera, this.cut, !this.layers.onCity);
      this.placePin();
      canvas.dataset.target = along(this.camera.target, this.scene.origin, 1).map((at) => at.toFixed(2));
      if (this.flight) this.redraw();
    });
  }

  placePin() {
    const { eye, right, up, forward } = frameOf(this.camera);
    const offset = this.point && minus(this.point, eye);
    this.pin.hidden = !offset || dot(offset, forward) <= 0;
    if (this.pin.hidden) return;
    const scale = this.canvas.clientHeight / 2 / SLOPE / dot(offset, forward);
    this.pin.style.left = `calc(50% + ${dot(offset, right) * scale}px)`;
    this.pin.style.top = `calc(50% - ${dot(offset, up) * scale}px)`;
  }

  /** Orbits, or pans, by a movement in pixels. */
  drag(x, y, pans) {
    const { camera } = this;
    if (pans) {
      const { right, up } = frameOf(camera);
      const metres = (2 * camera.distance * SLOPE) / this.canvas.clientHeight;
      camera.target = along(along(camera.target, right, -x * metres), up, y * metres);
    } else {
      camera.turn -= x * 0.008;
      camera.tilt = Math.min(Math.max(camera.tilt + y * 0.008, -Math.PI / 2), Math.PI / 2);
    }
    this.flight = null;
    this.redraw();
  }

  zoom(factor) {
    this.camera.distance = Math.min(Math.max(this.camera.distance * factor, this.reach / 6), 1e8);
    this.flight = null;
    this.redraw();
  }

  bindPointer() {
    const { canvas } = this;
    const pointers = new Map();
    let travelled = 0;
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      travelled = pointers.size ? Infinity : 0;
      pointers.set(event.pointerId, [event.clientX, event.clientY]);
    });
    canvas.addEventListener("pointermove", (event) => {
      const [before, now] = [pointers.get(event.pointerId), [event.clientX, event.clientY]];
      if (!before) return;
      const other = [...pointers.values()].find((place) => place !== before);
      const [x, y] = minus(now, before);
      pointers.set(event.pointerId, now);
      travelled += Math.hypot(x, y);
      if (!other) return this.drag(x, y, event.shiftKey || event.buttons > 1);
      this.zoom((Math.hypot(...minus(before, other)) + 1) / (Math.hypot(...minus(now, other)) + 1));
      this.drag(x / 2, y / 2, true);
    });
    canvas.addEventListener("pointerup", (event) => {
      if (pointers.delete(event.pointerId) && travelled < 5 && event.button === 0) this.pickAt(event.offsetX, event.offsetY);
    });
    canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(event.deltaY * (event.deltaMode ? 0.05 : 0.0015)));
    }, { passive: false });
  }

  onKey(event) {
    const arrow = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
    const factor = { "+": 0.8, "=": 0.8, "-": 1.25 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) this.drag(...arrow, event.shiftKey);
    else if (factor) this.zoom(factor);
    else if (event.key === "Home") this.home();
    else return;
    event.preventDefault();
  }
}
