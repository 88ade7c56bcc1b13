in ivec4 aEnds;
in int aRadius;

// Pixels past the first end, past the second end, and to the side.
out vec3 vPlace;
flat out vec2 vStroke;

void main() {
  vec2 a = toPixels(aEnds.xy);
  vec2 b = toPixels(aEnds.zw);
  vec2 along = aEnds.xy == aEnds.zw ? vec2(1.0, 0.0) : normalize(vec2(aEnds.zw - aEnds.xy) * sign(uZoom));
  vec2 across = vec2(-along.y, along.x);
  vStroke = stroke(aRadius);

  // Measured from the middle of the canvas, and cut to it, so that a far end cannot blur what is in sight.
  float from = dot(a, along);
  float to = dot(b, along);
  float side = dot(abs(from) < abs(to) ? a : b, across);
  float reach = vStroke.x + 1.0;
  float limit = length(uHalfSize);
  vec2 place = clamp(mix(vec2(from, side) - reach, vec2(to, side) + reach, corner()), -limit, limit);

  vPlace = vec3(place.x - from, place.x - to, place.y - side);
  gl_Position = toClip(along * place.x + across * place.y);
}
