// Each channel holds how much of each pixel one wash covers. The first lies lowest.
uniform sampler2D uCoverage;
// A column for each wash.
uniform mat4 uColours;
uniform vec4 uFills;
uniform vec4 uEdges;
uniform int uEdgeWidth;

out vec4 colour;

vec4 coverageAt(ivec2 offset) {
  return texelFetch(uCoverage, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(uCoverage, 0) - 1), 0);
}

void main() {
  vec4 covered = texelFetch(uCoverage, ivec2(gl_FragCoord.xy), 0);
  vec4 opacity = covered * uFills;
  if (dot(covered, uEdges) > 0.0) {
    ivec2 right = ivec2(uEdgeWidth, 0);
    vec4 inner = min(min(coverageAt(right), coverageAt(-right)), min(coverageAt(right.yx), coverageAt(-right.yx)));
    opacity = max(opacity, mix(opacity, uEdges, max(covered - inner, 0.0)));
  }
  colour = uColours[0] * opacity.x;
  colour = mix(colour, uColours[1], opacity.y);
  colour = mix(colour, uColours[2], opacity.z);
  colour = mix(colour, uColours[3], opacity.w);
}
