// The findings, as the columns that validator/output/html/findings.py writes.

const SEVERITIES = ["error", "warning", "info"];
const STATES = ["new", "known", "waived"];

async function readBytes(name) {
  const text = atob(document.getElementById(`data-${name}`).textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

async function readJson(name) {
  const block = document.getElementById(`data-${name}`);
  const plain = block.dataset.encoding === "json";
  return JSON.parse(plain ? block.textContent : new TextDecoder().decode(await readBytes(name)));
}

/** Makes a search blind to case, and to full-width and half-width forms. */
const folded = (text) => text.normalize("NFKC").toLowerCase();

function entityAt(columns, index) {
  if (index < 0) return null;
  const entity = { index };
  for (const [name, column] of Object.entries(columns)) entity[name] = column[index];
  entity.source = (entity.source ?? "").replace("\x02", () => entity.name).replace("\x01", () => entity.guid);
  entity.label = `${entity.type} #${entity.id} ${entity.name}`.trim();
  return entity;
}

class Findings {
  constructor(data) {
    this.columns = data.findings;
    this.entities = data.entities;
    this.texts = data.texts;
    this.drawings = data.drawings;
    this.length = this.columns.entity.length;
  }

  text(index) {
    return this.texts[root.lang][index] ?? "";
  }

  at(index) {
    const { severity, state, entity, line, message, expected, found, detail } = this.columns;
    const extra = this.columns.extra[index] || {};
    return {
      ...extra,
      index,
      severity: SEVERITIES[severity[index]],
      state: STATES[state[index]],
      entity: entityAt(this.entities, entity[index]),
      detail: entityAt(this.entities, detail[index]),
      related: (extra.related ?? []).map((other) => entityAt(this.entities, other)),
      line: line[index],
      message: this.text(message[index]),
      expected: this.text(expected[index]),
      found: this.text(found[index]),
      note: this.text(extra.note),
      station: this.text(extra.station),
      drawing: this.drawings[extra.drawing],
    };
  }

  /** What a finding has for one of the filters: severity, state, class or storey. */
  facet(name, index) {
    if (name === "severity") return SEVERITIES[this.columns.severity[index]];
    if (name === "state") return STATES[this.columns.state[index]];
    return this.entities[name === "class" ? "type" : "storey"][this.columns.entity[index]] ?? "";
  }

  /** A test of whether a finding holds `word`, in either language. Each distinct text is searched once. */
  searchFor(word) {
    const { id, type, guid, name, storey } = this.entities;
    this.searchable ??= {
      texts: this.texts.en.map((text, i) => folded(`${text}\n${this.texts.ja[i]}`)),
      entities: id.map((_, i) => folded(`${type[i]}\n${guid[i]}\n${name[i]}\n${storey[i]}`)),
    };
    const wantedId = /^#\d+$/.test(word) ? Number(word.slice(1)) : null;
    const texts = this.searchable.texts.map((text) => wantedId === null && text.includes(word));
    const entities = this.searchable.entities.map((text, i) => id[i] === wantedId || text.includes(word));
    const { entity, detail, message, expected, found, extra } = this.columns;
    return (i) => entities[entity[i]] || entities[detail[i]] || texts[message[i]] || texts[expected[i]]
      || texts[found[i]] || texts[extra[i].note] || texts[extra[i].station];
  }
}
