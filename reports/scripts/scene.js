// The meshes that validator/output/html/meshes.py packs, as arrays for the graphics card.

const STEPS = 65535;
const CREASE = Math.cos((25 * Math.PI) / 180);

const minus = (a, b) => a.map((value, i) => value - b[i]);
const along = (from, direction, length) => from.map((value, i) => value + direction[i] * length);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

class Scene {
  constructor(index, buffer) {
    Object.assign(this, index);
    this.count = this.shape.length;
    this.firstFeature ??= this.count; // Those before it are the model's elements, and the rest are CityGML features.
    this.boxes = new Float32Array(buffer, 0, this.count * 6);
    const shapes = this.readShapes(buffer, this.boxes.byteLength);
    const used = this.shape.map((at, element) => {
      shapes[at].edges ??= outlineOf(shapes[at], this.box(element));
      return shapes[at];
    });
    const total = (part) => used.reduce((sum, shape) => sum + shape[part].length, 0);
    this.vertices = new Float32Array((total("steps") / 3) * 4); // x, y, z and the element.
    this.triangles = new Uint32Array(total("corners"));
    this.edges = new Uint32Array(total("edges"));
    this.place(used);
  }

  readShapes(buffer, offset) {
    const take = (Type, length) => new Type(buffer.slice(offset, (offset += length * Type.BYTES_PER_ELEMENT)));
    return this.sizes.map(([vertices, triangles]) => ({
      steps: take(Uint16Array, vertices * 3),
      corners: take(vertices > STEPS ? Uint32Array : Uint16Array, triangles * 3),
    }));
  }

  place(used) {
    let [first, corner, edge] = [0, 0, 0];
    used.forEach(({ steps, corners, edges }, element) => {
      const box = this.box(element);
      const count = steps.length / 3;
      for (let v = 0; v < count; v++) {
        for (let axis = 0; axis < 3; axis++) {
          const share = steps[axis * count + v] / STEPS;
          this.vertices[(first + v) * 4 + axis] = box[axis] + share * (box[axis + 3] - box[axis]);
        }
        this.vertices[(first + v) * 4 + 3] = element;
      }
      for (const v of corners) this.triangles[corner++] = first + v;
      for (const v of edges) this.edges[edge++] = first + v;
      first += count;
    });
  }

  box(element) {
    return this.boxes.subarray(element * 6, element * 6 + 6);
  }

  /** The least and greatest corners around some elements, as six numbers. */
  around(elements) {
    const all = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    for (const element of elements) {
      this.box(element).forEach((value, i) => { all[i] = (i < 3 ? Math.min : Math.max)(all[i], value); });
    }
    return all;
  }
}

/** The edges worth drawing: where faces meet at an angle, and where a surface ends. */
function outlineOf({ steps, corners }, box) {
  const count = steps.length / 3;
  const span = (axis, from, to) => (steps[axis * count + to] - steps[axis * count + from]) * (box[axis + 3] - box[axis]);
  const unmatched = new Map();
  const edges = [];
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = [corners[i], corners[i + 1], corners[i + 2]];
    const cross = (u, v) => span(u, a, b) * span(v, a, c) - span(v, a, b) * span(u, a, c);
    const [x, y, z] = [cross(1, 2), cross(2, 0), cross(0, 1)];
    const length = Math.hypot(x, y, z);
    const normal = [x / length, y / length, z / length];
    for (let side = 0; side < 3; side++) {
      const [from, to] = [corners[i + side], corners[i + ((side + 1) % 3)]];
      const key = Math.min(from, to) * count + Math.max(from, to);
      const other = unmatched.get(key);
      if (!other) unmatched.set(key, normal);
      else if (unmatched.delete(key) && Math.abs(dot(normal, other)) < CREASE) edges.push(from, to);
    }
  }
  for (const key of unmatched.keys()) edges.push(Math.floor(key / count), key % count);
  return edges;
}
