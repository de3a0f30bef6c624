//! The examples' OBJ reader, on files as people save them.

#[path = "../../../pga-runtime/examples/support/obj.rs"]
mod obj;
#[path = "../../../pga-runtime/examples/support/text.rs"]
mod text;

use nalgebra::{Rotation3, Vector3};
use pga_runtime::pga3d::{Line, Motor};
use pga_tests::{Random, assert_close};

const VERTICES: &str = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

#[test]
fn every_spelling_gives_the_same_triangle() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let plain = format!("{VERTICES}f 1 2 3\n");
    let files: [Vec<u8>; 6] = [
        plain.clone().into(),
        format!("\u{feff}{}", plain.replace('\n', "\r\n")).into(),
        format!("\u{feff}{plain}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        format!("mtllib gone.mtl\no a\n{VERTICES}vt 0.5\ng b\nf 1/1 2/1/9 3//1 # end").into(),
        format!("{VERTICES}f -3 \\\n -2 -1").into(),
        [b"# caf\xe9\n", plain.as_bytes()].concat(),
    ];
    for (index, bytes) in files.into_iter().enumerate() {
        let path = folder.join(format!("triangle{index}.obj"));
        std::fs::write(&path, bytes).unwrap();
        let mesh = obj::read(&path).unwrap();
        assert_eq!(
            mesh.vertices,
            [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]
        );
        assert_eq!(mesh.triangles, [[0, 1, 2]]);
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (ending, expected) in [
        ("v 1 2\nf 1 2 3", "line 4"),
        ("v 1 NaN 2\nf 1 2 3", "line 4: a vertex is not finite"),
        ("f 1 2 3\nf 1 2 9", "line 5"),
        ("f 1 2 x", "line 4"),
        ("f 0 1 2", "line 4"),
        ("f 1 2", "line 4: a face has fewer"),
        ("", "no faces"),
    ] {
        let message = obj::parse(&format!("{VERTICES}{ending}"))
            .err()
            .unwrap_or_default();
        assert!(message.contains(expected), "{ending:?} gives {message:?}");
    }
}

/// An L-shaped prism with colours, texture coordinates, normals, groups and an unused vertex.
const BRACKET: &str = include_str!("bracket.obj");

fn area(mesh: &obj::Mesh) -> f64 {
    let areas = mesh.triangles.iter().map(|triangle| {
        let [a, b, c] = triangle.map(|index| Vector3::from(mesh.vertices[index as usize]));
        (b - a).cross(&(c - a)).norm() / 2.0
    });
    areas.sum()
}

/// The bytes of a file after a motion.
fn moved(name: &str, bytes: &[u8], motor: Motor<f64>) -> Result<Vec<u8>, String> {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    Ok(obj::moved(&text::File::read(&path)?, motor)?.1)
}

/// Takes (x, y, z) to (z + 10, x, y), with no rounding.
fn cycle() -> Motor<f64> {
    Motor::from_quat_translation([0.5; 4], [10.0, 0.0, 0.0])
}

#[test]
fn the_bracket_keeps_its_area() {
    let mesh = obj::parse(BRACKET).unwrap();
    assert_eq!((mesh.vertices.len(), mesh.triangles.len()), (13, 20));
    assert_close([area(&mesh)], [14.0], 1e-14);
}

#[test]
fn a_concave_face_is_covered_once_from_any_corner_and_in_any_plane() {
    let shapes: [(&[[i32; 2]], f64); 5] = [
        (&[[0, 0], [4, 2], [0, 4], [1, 2]], 6.0),
        (
            &[
                [0, 0],
                [1, 0],
                [2, 0],
                [2, 1],
                [1, 1],
                [1, 2],
                [0, 2],
                [0, 1],
            ],
            3.0,
        ),
        (
            &[
                [0, 0],
                [5, 0],
                [5, 3],
                [4, 3],
                [4, 1],
                [3, 1],
                [3, 3],
                [2, 3],
                [2, 1],
                [1, 1],
                [1, 3],
                [0, 3],
            ],
            11.0,
        ),
        (
            &[
                [0, 0],
                [2, 0],
                [2, 0],
                [2, 1],
                [1, 1],
                [1, 1],
                [1, 2],
                [0, 2],
            ],
            3.0,
        ),
        // A frame, with a cut to its hole.
        (
            &[
                [0, 0],
                [3, 0],
                [3, 3],
                [0, 3],
                [0, 0],
                [1, 1],
                [1, 2],
                [2, 2],
                [2, 1],
                [1, 1],
            ],
            8.0,
        ),
    ];
    let mut random = Random(5);
    for (shape, expected) in shapes {
        let count = shape.len();
        for (start, size) in
            (0..count).flat_map(|start| [1e-9, 1.0, -1.0, 1e9].map(|size| (start, size)))
        {
            let turn = Rotation3::new(Vector3::from(random.reals()) * 3.0);
            let vertices = shape.iter().map(|&[x, y]| {
                let vertex = turn * Vector3::new(f64::from(x), f64::from(y), 7.0) * size;
                format!("v {} {} {}\n", vertex.x, vertex.y, vertex.z)
            });
            let corners = (0..count).map(|i| format!(" {}", (start + i) % count + 1));
            let text: String = vertices.chain(["f".to_owned()]).chain(corners).collect();
            let mesh = obj::parse(&text).unwrap();
            assert_close([area(&mesh) / size / size], [expected], 1e-12);
            for from in 0..count as u32 {
                let edge = [from, (from + 1) % count as u32];
                let has_edge = |&[a, b, c]: &[u32; 3]| [[a, b], [b, c], [c, a]].contains(&edge);
                assert!(mesh.triangles.iter().any(has_edge), "{edge:?} is lost");
            }
        }
    }
}

#[test]
fn colours_and_weights_may_follow_any_vertex() {
    let mesh =
        obj::parse("o a\nv 0 0 0 1 0 0 0.5\nv 1 0 0 255 0 0\no b\nv 0 1 0\nv 1 1 0 1\nf 1 2 4 3")
            .unwrap();
    assert_eq!(
        mesh.vertices[1..],
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [1.0, 1.0, 0.0]]
    );
    assert_eq!(mesh.triangles, [[0, 1, 3], [0, 3, 2]]);
}

#[test]
fn moving_the_bracket_changes_only_its_vertices_and_normals() {
    let expected = BRACKET
        .lines()
        .map(|line| match line.split(' ').collect::<Vec<_>>()[..] {
            ["v", x, y, z, r, g, b] => {
                format!("v {} {x} {y} {r} {g} {b}\n", z.parse::<i32>().unwrap() + 10)
            }
            ["vn", x, y, z] => format!("vn {z} {x} {y}\n"),
            _ => format!("{line}\n"),
        });
    let bytes = moved("bracket.obj", BRACKET.as_bytes(), cycle()).unwrap();
    assert_eq!(
        String::from_utf8(bytes).unwrap(),
        expected.collect::<String>()
    );
}

#[test]
fn moving_keeps_every_other_byte_in_any_encoding() {
    let file = |[a, b, c, normal]: [&str; 4]| {
        format!(
            "v {a} # v 1 2 3 café\r\n\n  v\t{b} 0.50 .5 1 1.0\rv {c}\nvn {normal}\nvn -nan(ind) nan nan\ng é\nf 1 2 -1 "
        )
    };
    let before = file(["1.0 +2  3e0", "4\t5\t6", "7 \\\r\n 8 -10", "0 0.5 0.75"]);
    let after = file(["13 1  2", "16\t4\t5", "0 \\\r\n 7 8", "0.75 0 0.5"]);
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.chars().map(|letter| letter as u8).collect(),
        |text| {
            format!("\u{feff}{text}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| {
            format!("\u{feff}# 🙂\n{text}")
                .encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect()
        },
    ];
    for encode in encodings {
        assert_eq!(
            moved("encoded.obj", &encode(&before), cycle()),
            Ok(encode(&after))
        );
    }
}

#[test]
fn moved_numbers_keep_their_digits_and_drop_their_noise() {
    let text = "v 2 0 0.1\nv 0 4e6 4000000.12345678\nv 1e-30 0 0\nvn 0 0 0\nf 1 2 3";
    let quarter_turn = Motor::rotation(Line::E12, std::f64::consts::FRAC_PI_2);
    let bytes = moved("digits.obj", text.as_bytes(), quarter_turn).unwrap();
    let expected = format!(
        "v 0 2 0.1\nv -4000000 0 4000000.12345678\nv 0 {} 0\nvn 0 0 0\nf 1 2 3",
        1e-30
    );
    assert_eq!(String::from_utf8(bytes).unwrap(), expected);
}

#[test]
fn what_cannot_be_moved_is_named_with_its_line() {
    for (line, expected) in [
        ("vn 0 1", "a normal has fewer"),
        ("vn 0 1 up", "a normal has `up`"),
        ("v 0 0 1.#INF", "a vertex has `1.#INF`"),
        ("v 0,5 0 1", "decimal points"),
        ("v 1 2 3 v 4 5 6", "a vertex has `v`"),
        ("V 1 2 3", "lower case"),
        ("f 1 2 -4", "a face has `-4`"),
        ("v 1.7e308 1.7e308 0", "too large"),
    ] {
        let text = format!("{VERTICES}{line}\nf 1 2 3");
        let message = moved(
            "faulty.obj",
            text.as_bytes(),
            Motor::rotation(Line::E12, 0.8),
        )
        .unwrap_err();
        assert!(
            message.starts_with("line 4: ") && message.contains(expected),
            "{message}"
        );
    }
}
