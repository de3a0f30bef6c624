// `skinned` and the structs that it takes are generated, and come before this text.

struct Pose {
    motors: array<Motor, 4>,
    matrices: array<mat4x4f, 4>,
    view: mat4x4f,
}

@group(0) @binding(0) var<uniform> pose: Pose;

struct Vertex {
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) across: vec2f,
    @location(3) joints: vec4u,
    @location(4) weights: vec4f,
}

struct Posed {
    position: vec3f,
    normal: vec3f,
}

fn by_motors(vertex: Vertex) -> Posed {
    let j = vertex.joints;
    let w = vertex.weights;
    let moved = skinned(
        array(pose.motors[j.x], pose.motors[j.y], pose.motors[j.z], pose.motors[j.w]),
        array(w.x, w.y, w.z, w.w),
        Position(vertex.position.x, vertex.position.y, vertex.position.z),
        Direction(vertex.normal.x, vertex.normal.y, vertex.normal.z),
    );
    let p = moved.item0;
    let n = moved.item1;
    return Posed(vec3(p.e032, p.e013, p.e021), vec3(n.e032, n.e013, n.e021));
}

fn by_matrices(vertex: Vertex) -> Posed {
    var blend = mat4x4f();
    for (var i = 0; i < 4; i++) {
        blend += pose.matrices[vertex.joints[i]] * vertex.weights[i];
    }
    return Posed((blend * vec4(vertex.position, 1.0)).xyz, (blend * vec4(vertex.normal, 0.0)).xyz);
}

// The first instance is skinned by motors, and the second by matrices.
fn posed(vertex: Vertex, instance: u32) -> Posed {
    if instance == 0 {
        return by_motors(vertex);
    }
    return by_matrices(vertex);
}

struct Surface {
    @builtin(position) place: vec4f,
    @location(0) normal: vec3f,
    @location(1) across: vec2f,
}

@vertex
fn surface(vertex: Vertex, @builtin(instance_index) instance: u32) -> Surface {
    let moved = posed(vertex, instance);
    let seen = (pose.view * vec4(moved.position, 1.0)).xyz;
    let place = vec4(seen.x * 0.4 + f32(instance) - 0.5, seen.y * 0.8, 0.5 - seen.z * 0.25, 1.0);
    return Surface(place, (pose.view * vec4(moved.normal, 0.0)).xyz, vertex.across);
}

@fragment
fn shade(surface: Surface) -> @location(0) vec4f {
    let stripe = smoothstep(-0.15, 0.15, sin(6.0 * atan2(surface.across.y, surface.across.x + 1e-9)));
    let color = mix(vec3(0.85, 0.3, 0.04), vec3(0.95, 0.75, 0.5), stripe);
    let light = abs(dot(normalize(surface.normal), normalize(vec3(-0.4, 0.5, 0.8))));
    return vec4(color * (0.15 + 0.85 * light), 1.0);
}

struct Dot {
    @builtin(position) place: vec4f,
    @location(0) @interpolate(flat) position: vec3f,
}

// Each vertex as one pixel of a target of this size, to read back where the vertex stage put it.
override columns: u32;
override rows: u32;

@vertex
fn as_dot(vertex: Vertex, @builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> Dot {
    let pixel = (vec2f(vec2(index % columns, index / columns)) + 0.5) / vec2f(vec2(columns, rows));
    return Dot(vec4(2.0 * pixel.x - 1.0, 1.0 - 2.0 * pixel.y, 0.5, 1.0), posed(vertex, instance).position);
}

@fragment
fn record(given: Dot) -> @location(0) vec4f {
    return vec4(given.position, 1.0);
}
