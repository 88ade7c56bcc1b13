void main() {
  vec2 square = floor(gl_FragCoord.xy / max(uPattern.x, 1.0));
  cover(uPattern.x > 0.0 ? mod(square.x + square.y, 2.0) : 1.0);
}
