in vec2 vPlace;
flat in vec2 vEnd;
flat in float vBend;
flat in vec2 vStroke;

void main() {
  vec2 place = vec2(vPlace.x, abs(vPlace.y));
  bool pastEnd = place.y * vEnd.x > place.x * vEnd.y;
  float away = pastEnd ? distance(place, vEnd * vBend) : abs(length(place) - vBend);
  cover(coverage(away - vStroke.x) * vStroke.y);
}
