in vec3 vPlace;
flat in vec2 vStroke;

void main() {
  float beyond = max(max(-vPlace.x, vPlace.y), 0.0);
  float away = uPattern.z > 0.0 ? beyond + abs(vPlace.z) : length(vec2(beyond, vPlace.z));
  float share = coverage(away - vStroke.x) * vStroke.y;
  float dash = uPattern.x;
  if (dash > 0.0) share *= clamp(abs(mod(vPlace.x - dash / 2.0, dash * 1.6) - dash * 0.8) - dash * 0.3 + 0.5, 0.0, 1.0);
  cover(share);
}
