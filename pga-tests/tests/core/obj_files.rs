//! The examples' OBJ reader, on files as people save them.

#[path = "../../../pga-runtime/examples/support/obj.rs"]
mod obj;
#[path = "../../../pga-runtime/examples/support/text.rs"]
mod text;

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
