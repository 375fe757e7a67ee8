// Starts a model's page: the list first, so that it works whatever becomes of the 3D view.

function notice(key) {
  const wordings = ["en", "ja"].map((language) => h("span", { "data-l": language }, PHRASES[language][key]));
  document.querySelector(".workspace").before(h("p", { class: "omission" }, ...wordings));
}

async function startViewer(panel, findings, list) {
  // The drawing buffer is kept so that the view appears in print.
  const gl = panel.querySelector("canvas").getContext("webgl2", { preserveDrawingBuffer: true, antialias: false });
  if (gl && window.DecompressionStream) {
    return new Viewer(gl, new Scene(await readJson("scene"), await readBytes("shapes")), findings, list);
  }
  panel.parentNode.classList.remove("with-viewer");
  panel.remove();
  notice("viewer.no_webgl");
}

async function start() {
  for (const button of document.querySelectorAll(".paste button")) {
    button.hidden = false;
    button.addEventListener("click", () => copy(button.previousElementSibling, button));
  }
  if (!document.getElementById("findings")) return;
  if (!window.DecompressionStream && document.getElementById("data-findings").dataset.encoding !== "json") {
    return notice("page.old_browser");
  }
  const findings = new Findings(await readJson("findings"));
  const list = findings.length ? new FindingList(findings) : null;
  addEventListener("hashchange", () => list?.follow(location.hash));
  document.addEventListener("click", ({ target }) => {
    // A link to the address that the page already has raises no hashchange.
    if (target.closest("a")?.getAttribute("href") === location.hash) list?.follow(location.hash);
  });
  const panel = document.getElementById("viewer");
  if (panel) await startViewer(panel, findings, list);
  list?.follow(location.hash);
}

start().then(() => root.classList.add("ready"));
