in ivec2 aPoint;

void main() {
  gl_Position = toClip(toPixels(aPoint));
}
