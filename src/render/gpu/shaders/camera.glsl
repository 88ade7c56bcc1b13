uniform ivec2 uAnchor;
uniform vec2 uZoom;
uniform vec2 uShift;
uniform vec2 uHalfSize;

// x: the share of its own radius that a stroke keeps. y: its least radius, in pixels.
uniform vec2 uNib;

// To device pixels from the middle of the canvas. Subtracting as integers loses nothing, however far the origin is.
vec2 toPixels(ivec2 point) {
  return vec2(point - uAnchor) * uZoom + uShift;
}

vec4 toClip(vec2 pixel) {
  return vec4(pixel / uHalfSize * vec2(1.0, -1.0), 0.0, 1.0);
}

// Which corner of an instance's quad this vertex is.
bvec2 corner() {
  return bvec2(gl_VertexID & 1, gl_VertexID >> 1);
}

// The radius to draw, and how strongly: a stroke that had to be widened is paler for it.
vec2 stroke(int radius) {
  float own = float(radius) * abs(uZoom.x) * uNib.x;
  return vec2(max(own, uNib.y), own > 0.0 ? clamp(own / uNib.y, 0.5, 1.0) : 1.0);
}
