uniform vec3 colour;
uniform bool isLine;
in vec3 seen;
out vec4 result;

void main() {
  vec3 lit = (gl_FrontFacing ? colour : mix(colour, vec3(0.3), 0.7)) * pow(light(cross(dFdx(seen), dFdy(seen))), 2.0);
  result = vec4(isLine ? colour * 0.45 : lit, 1.0);
}
