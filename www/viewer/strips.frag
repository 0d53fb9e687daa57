in vec3 seen;
out vec4 result;

void main() {
  result = vec4(PALETTE[1] * pow(light(cross(dFdx(seen), dFdy(seen))), 2.0), 1.0);
}
