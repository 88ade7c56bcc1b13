uniform vec4 uPaper;
uniform vec4 uInk;

// x: the length of a dash, or of a stipple's square. y: the width of the rim of a hollow stroke. Zero is neither.
// z: whether dots are diamonds.
uniform vec3 uPattern;

out vec4 colour;

void cover(float share) {
  colour = uPaper + uInk * share;
}

// `outside` is the distance in pixels to the stroke's edge, negative within it.
float coverage(float outside) {
  float rim = uPattern.y / 2.0;
  return clamp(0.5 - (rim > 0.0 ? abs(outside + rim) - rim : outside), 0.0, 1.0);
}
