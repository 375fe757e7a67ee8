// What every page has: its wording, the language switch, the dark theme and printing.

const root = document.documentElement;
const PHRASES = JSON.parse(document.getElementById("data-phrases").textContent);

const number = (value) => value.toLocaleString("en-US");

/** A phrase in the page's language. One written `one|many` is chosen by `values.n`. */
function t(key, values = {}) {
  const [one, many] = PHRASES[root.lang][key].split("|");
  return (many && values.n !== 1 ? many : one).replace(/\{(\w+)\}/g, (_, name) =>
    typeof values[name] === "number" ? number(values[name]) : values[name]);
}

/** An element. Strings become text nodes, which is what keeps a model's names from being read as markup. */
function h(tag, attributes, ...children) {
  const element = tag.startsWith("svg:")
    ? document.createElementNS(document.querySelector(".symbols").namespaceURI, tag.slice(4))
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  element.append(...children.filter(Boolean));
  return element;
}

const announce = (name, detail) => document.dispatchEvent(new CustomEvent(name, { detail }));
const listen = (name, handler) => document.addEventListener(name, (event) => handler(event.detail));

function setLanguage(language) {
  root.lang = language;
  for (const button of document.querySelectorAll("[data-language]")) {
    button.setAttribute("aria-pressed", button.dataset.language === language);
  }
  for (const element of document.querySelectorAll("[data-label]")) {
    element.setAttribute("aria-label", t(element.dataset.label));
    if (element.type === "search") element.placeholder = t(element.dataset.label);
  }
  announce("language");
}

function setDark(dark) {
  root.classList.toggle("dark", dark);
  document.getElementById("theme").setAttribute("aria-pressed", dark);
  announce("theme");
}

for (const button of document.querySelectorAll("[data-language]")) {
  button.addEventListener("click", () => setLanguage(button.dataset.language));
}
document.getElementById("theme").addEventListener("click", () => setDark(!root.classList.contains("dark")));
document.getElementById("print").addEventListener("click", () => print());

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.addEventListener("change", () => setDark(prefersDark.matches));
setDark(prefersDark.matches);
setLanguage(root.lang);
