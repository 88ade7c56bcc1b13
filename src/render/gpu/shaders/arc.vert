in ivec2 aCentre;
// The radius of the bend and of the stroke.
in ivec2 aRadii;
// The angle of the arc's middle, and half its sweep.
in ivec2 aAngles;

// From the centre, turned so that the arc's middle lies on the x axis.
out vec2 vPlace;
flat out vec2 vEnd;
flat out float vBend;
flat out vec2 vStroke;

const float RADIANS = 1e-8;

void main() {
  vec2 angles = vec2(aAngles) * RADIANS;
  vec2 middle = vec2(cos(angles.x), sin(angles.x)) * sign(uZoom);
  vEnd = vec2(cos(angles.y), sin(angles.y));
  vBend = float(aRadii.x) * abs(uZoom.x);
  vStroke = stroke(aRadii.y);

  vec2 centre = toPixels(aCentre);
  float reach = vBend + vStroke.x + 1.0;
  vec2 pixel = clamp(mix(centre - reach, centre + reach, corner()), -uHalfSize, uHalfSize);
  vPlace = vec2(dot(pixel - centre, middle), dot(pixel - centre, vec2(-middle.y, middle.x)));
  gl_Position = toClip(pixel);
}
