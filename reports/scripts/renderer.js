// Draws a scene with WebGL 2. Each element's colour and role is one texel, so a change of selection uploads no mesh.

const ROLE = { hidden: 0, solid: 1, ghost: 2, focus: 3 };
const PAINT = { faces: 0, edges: 1, ids: 2 };
const TEXTURE_WIDTH = 1024;
const SLOPE = Math.tan((17 * Math.PI) / 180); // Half the vertical field of view.

const VERTEX_SHADER = `#version 300 es
in vec4 vertex;
uniform sampler2D looks;
uniform vec3 eye;
uniform mat3 axes;
uniform vec4 lens;
uniform int role;
uniform int paint;
uniform float recess;
out vec3 place;
flat out vec3 colour;
flat out int element;
void main() {
  element = int(vertex.w);
  vec4 look = texelFetch(looks, ivec2(element % ${TEXTURE_WIDTH}, element / ${TEXTURE_WIDTH}), 0);
  colour = look.rgb;
  place = vertex.xyz - eye;
  // Edges come a little closer along the line of sight, to clear their own faces.
  vec3 seen = place * axes * (paint == ${PAINT.edges} ? 0.999 : recess);
  bool drawn = int(look.a * 255.0 + 0.5) == role;
  gl_Position = drawn ? vec4(seen.xy * lens.xy, seen.z * lens.z + lens.w, seen.z) : vec4(2, 2, 2, 1);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
precision highp int;
in vec3 place;
flat in vec3 colour;
flat in int element;
uniform int paint;
uniform float cut;
uniform float opacity;
uniform bool capped;
out vec4 result;
void main() {
  vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
  if (place.z > cut) discard;
  if (paint == ${PAINT.ids}) {
    result = vec4((ivec3(element + 1) >> ivec3(0, 8, 16)) & 255, 255) / 255.0;
    return;
  }
  float light = 0.84 + 0.17 * dot(normal, vec3(0.25, -0.5, 0.83));
  // Through a cut, the inside of a solid stands for its section.
  if (capped && !gl_FrontFacing) light = 0.45;
  result = vec4(colour * (paint == ${PAINT.edges} ? 0.52 : light), 1) * opacity;
}`;

/** The camera's position and its right, up and forward directions. */
function frameOf({ target, distance, turn, tilt }) {
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  const forward = [-sin * Math.cos(tilt), cos * Math.cos(tilt), -Math.sin(tilt)];
  const up = [-sin * Math.sin(tilt), cos * Math.sin(tilt), Math.cos(tilt)];
  return { eye: along(target, forward, -distance), right: [cos, sin, 0], up, forward };
}

class Renderer {
  constructor(gl, scene) {
    this.gl = gl;
    this.scene = scene;
    this.rows = Math.max(Math.ceil(scene.count / TEXTURE_WIDTH), 1);
    this.looks = new Uint8Array(TEXTURE_WIDTH * this.rows * 4);
    this.whole = scene.count ? scene.around(scene.shape.keys()) : scene.body;
    this.setUp();
  }

  setUp() {
    const { gl, scene } = this;
    this.program = gl.createProgram();
    for (const [type, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(this.program, shader);
    }
    gl.linkProgram(this.program);
    if (!gl.getProgramParameter(this.program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(this.program));
    gl.useProgram(this.program);
    const upload = (target, data) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(target, buffer);
      gl.bufferData(target, data, gl.STATIC_DRAW);
      return buffer;
    };
    upload(gl.ARRAY_BUFFER, scene.vertices);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);
    this.triangles = upload(gl.ELEMENT_ARRAY_BUFFER, scene.triangles);
    this.edges = upload(gl.ELEMENT_ARRAY_BUFFER, scene.edges);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    for (const feature of [gl.DEPTH_TEST, gl.BLEND, gl.POLYGON_OFFSET_FILL]) gl.enable(feature);
    gl.depthFunc(gl.LEQUAL);
    gl.polygonOffset(1, 1);
    this.picker = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.picker);
    this.pickerParts = [[gl.RGBA8, gl.COLOR_ATTACHMENT0], [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT]]
      .map(([format, attachment]) => ({ format, attachment, buffer: gl.createRenderbuffer() }));
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  }

  /** `lookOf(element)` gives red, green, blue and a role. */
  setLooks(lookOf) {
    const { gl } = this;
    this.roles = new Set();
    for (let element = 0; element < this.scene.count; element++) {
      this.looks.set(lookOf(element), element * 4);
      this.roles.add(this.looks[element * 4 + 3]);
    }
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, TEXTURE_WIDTH, this.rows, 0, gl.RGBA, gl.UNSIGNED_BYTE, this.looks);
  }

  uniform(name) {
    return this.gl.getUniformLocation(this.program, name);
  }

  begin(camera, cut) {
    const { gl, whole } = this;
    const { width, height } = gl.canvas;
    const { eye, right, up, forward } = frameOf(camera);
    // Some depth buffers have only 16 bits, so the near plane stands as far off as it can.
    const nearest = Math.hypot(...eye.map((at, i) => Math.max(whole[i] - at, at - whole[i + 3], 0)));
    const near = Math.max(camera.distance / 15, nearest * 0.7);
    const farthest = Math.hypot(...eye.map((at, i) => Math.max(at - whole[i], whole[i + 3] - at)));
    const far = Math.max(farthest * 1.1, near * 2);
    gl.viewport(0, 0, width, height);
    gl.uniform3fv(this.uniform("eye"), eye);
    gl.uniformMatrix3fv(this.uniform("axes"), false, [...right, ...up, ...forward]);
    gl.uniform4f(this.uniform("lens"),
      height / width / SLOPE, 1 / SLOPE, (far + near) / (far - near), (-2 * far * near) / (far - near));
    this.cut = cut === null ? null : cut - eye[2];
    gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  }

  pass(role, paint, opacity = 1) {
    if (!this.roles.has(role)) return;
    const { gl, scene } = this;
    const edges = paint === PAINT.edges;
    gl.uniform1i(this.uniform("role"), role);
    gl.uniform1i(this.uniform("paint"), paint);
    gl.uniform1f(this.uniform("opacity"), opacity);
    gl.uniform1f(this.uniform("cut"), role === ROLE.focus ? 1e30 : this.cut ?? 1e30);
    gl.uniform1i(this.uniform("capped"), this.capped && role === ROLE.solid && this.cut !== null);
    gl.depthMask(opacity === 1);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, edges ? this.edges : this.triangles);
    if (edges) gl.drawElements(gl.LINES, scene.edges.length, gl.UNSIGNED_INT, 0);
    else this.faces();
    gl.depthMask(true);
  }

  /** A room's surface can lie back to back with an outer one. The one that faces the eye must win. */
  faces() {
    const { gl } = this;
    if (!this.capped) gl.enable(gl.CULL_FACE);
    for (const [culled, recess] of this.capped ? [[gl.BACK, 1]] : [[gl.BACK, 1], [gl.FRONT, 1.0005]]) {
      gl.cullFace(culled);
      gl.uniform1f(this.uniform("recess"), recess);
      gl.drawElements(gl.TRIANGLES, this.scene.triangles.length, gl.UNSIGNED_INT, 0);
    }
    gl.disable(gl.CULL_FACE);
  }

  /** Without `capped`, what is drawn is surfaces and not solids, so a cut shows no sections. */
  draw(camera, cut, capped) {
    this.capped = capped;
    this.begin(camera, cut);
    this.pass(ROLE.solid, PAINT.faces);
    this.pass(ROLE.solid, PAINT.edges, 0.95);
    this.pass(ROLE.ghost, PAINT.faces, 0.025);
    this.pass(ROLE.ghost, PAINT.edges, 0.24);
    this.pass(ROLE.focus, PAINT.faces);
    this.pass(ROLE.focus, PAINT.edges);
  }

  /** The element at a pixel of the canvas, or -1. A ghost is picked only when nothing solid is behind it. */
  pick(camera, cut, x, y) {
    const { gl } = this;
    const { width, height } = gl.canvas;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.picker);
    for (const { format, attachment, buffer } of this.pickerParts) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    }
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, height - 1 - y, 1, 1);
    this.begin(camera, cut);
    for (const role of [ROLE.ghost, ROLE.solid, ROLE.focus]) {
      gl.clear(gl.DEPTH_BUFFER_BIT);
      this.pass(role, PAINT.ids);
    }
    const pixel = new Uint8Array(4);
    gl.readPixels(x, height - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    gl.disable(gl.SCISSOR_TEST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    return pixel[0] + (pixel[1] << 8) + (pixel[2] << 16) - 1;
  }
}
