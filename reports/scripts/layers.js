// What the 3D view of a conversion shows: the IFC model, or the CityGML by feature type or by storey, with its legend.

const FEATURE_COLOURS = {
  RoofSurface: [196, 84, 70], WallSurface: [236, 228, 210], GroundSurface: [120, 112, 104],
  OuterFloorSurface: [150, 186, 122], OuterCeilingSurface: [222, 166, 104], Door: [150, 102, 62], Window: [112, 176, 226],
  BuildingInstallation: [160, 168, 180], InteriorWallSurface: [250, 222, 140], FloorSurface: [186, 208, 196],
  CeilingSurface: [222, 204, 226], ClosureSurface: [110, 208, 200], IntBuildingInstallation: [128, 124, 200],
  BuildingFurniture: [226, 132, 172],
};
const STOREY_COLOURS = [
  [120, 166, 218], [240, 178, 96], [138, 192, 130], [222, 126, 122], [174, 150, 208], [118, 200, 198], [226, 208, 112],
];
const NO_GROUP = [190, 190, 190];

class Layers {
  constructor(scene, panel, changed) {
    Object.assign(this, { scene, changed, mode: "ifc", hidden: new Set() });
    if (scene.firstFeature === scene.count) return;
    this.mode = "types";
    this.select = h("select", { id: "layer", onchange: () => this.turn(this.select.value) });
    this.legend = h("div", { id: "legend" });
    panel.querySelector(".viewer-tools").prepend(this.select);
    panel.querySelector(".stage").after(this.legend);
    const storeys = new Set(scene.featureStoreys);
    const fromBelow = new Set([...scene.storeys.map(([name]) => name).filter((name) => storeys.has(name)), ...storeys]);
    const kinds = new Set(scene.kind);
    this.palettes = {
      ifc: new Map(),
      types: new Map(Object.entries(FEATURE_COLOURS).filter(([kind]) => kinds.has(kind))),
      storeys: new Map([...fromBelow].map((name, i) => [name, name ? STOREY_COLOURS[i % STOREY_COLOURS.length] : NO_GROUP])),
    };
  }

  get onCity() {
    return this.mode !== "ifc";
  }

  /** Whether an element is in the layer on show. */
  holds(element) {
    return element >= this.scene.firstFeature === this.onCity;
  }

  /** Null for a feature that the legend has switched off, by its type or by its storey. */
  colourOf(element) {
    const groups = { types: this.scene.kind[element], storeys: this.scene.featureStoreys[element - this.scene.firstFeature] };
    if (Object.entries(groups).some(([mode, name]) => this.hidden.has(`${mode} ${name}`))) return null;
    return this.palettes[this.mode].get(groups[this.mode]) ?? NO_GROUP;
  }

  prefix(element) {
    return element < this.scene.firstFeature ? "" : `${this.scene.kind[element]} · `;
  }

  turnTo(element) {
    this.turn(element < this.scene.firstFeature ? "ifc" : "types");
  }

  turn(mode) {
    this.mode = mode;
    this.changed();
  }

  label() {
    if (!this.select) return;
    this.select.replaceChildren(...Object.keys(this.palettes).map((mode) => h("option", { value: mode }, t(`viewer.layer_${mode}`))));
    this.select.value = this.mode;
    this.select.setAttribute("aria-label", t("viewer.layer"));
    // It keeps its room beside the model, so that the building does not jump as the two are compared.
    this.legend.style.visibility = this.onCity ? "" : "hidden";
    if (this.onCity) this.legend.replaceChildren(...[...this.palettes[this.mode]].map((each) => this.entry(...each)));
  }

  entry(name, colour) {
    const key = `${this.mode} ${name}`;
    const box = h("input", { type: "checkbox", style: `background: rgb(${colour})` });
    box.checked = !this.hidden.has(key);
    box.addEventListener("change", () => {
      if (!this.hidden.delete(key)) this.hidden.add(key);
      announce("legend");
    });
    return h("label", {}, box, name || t("viewer.no_storey"));
  }
}
