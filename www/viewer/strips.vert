// Draws the result's real index buffer.

uniform mat4 view;
uniform mat4 matrix;
in vec3 position;
out vec3 seen;

void main() {
  seen = (view * vec4(position, 1.0)).xyz;
  gl_Position = matrix * vec4(position, 1.0);
}
