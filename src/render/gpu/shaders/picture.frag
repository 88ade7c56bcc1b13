uniform sampler2D uPicture;
// The scale and the shift that lead from a pixel of the canvas to its place in the picture.
uniform vec3 uStretch;
uniform vec3 uSurround;

out vec4 colour;

void main() {
  ivec2 place = ivec2(floor(gl_FragCoord.xy * uStretch.x + uStretch.yz));
  bool within = place == clamp(place, ivec2(0), textureSize(uPicture, 0) - 1);
  colour = within ? texelFetch(uPicture, place, 0) : vec4(uSurround, 1.0);
}
