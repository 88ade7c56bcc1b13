// All places are in device pixels, from the bottom left corner.
uniform vec4 uSheet;
// A point of the grid, the step between dots (zero for none), and their size.
uniform vec4 uGrid;
uniform vec3 uSheetColour;
uniform vec3 uOffLimitColour;
uniform vec3 uGridColour;

out vec4 colour;

void main() {
  vec2 place = gl_FragCoord.xy;
  vec2 outside = max(uSheet.xy - place, place - uSheet.zw);
  float beyond = max(outside.x, outside.y);

  vec3 paper = uSheetColour;
  if (uGrid.z > 0.0) {
    vec2 fromDot = mod(place - uGrid.xy + uGrid.w / 2.0, uGrid.z);
    if (max(fromDot.x, fromDot.y) < uGrid.w) paper = uGridColour;
  }
  vec3 border = mix(uOffLimitColour, uGridColour, 0.7);
  colour = vec4(beyond <= 0.0 ? paper : beyond <= 1.0 ? border : uOffLimitColour, 1.0);
}
