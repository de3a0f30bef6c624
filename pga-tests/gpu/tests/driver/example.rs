//! The skinning example, run as a user would.

use std::io::Cursor;
use std::path::PathBuf;
use std::process::{Command, Output};

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn skinning(paths: &[&PathBuf]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_skinning"));
    command.args(paths).output().unwrap()
}

/// It fails unless its vertices are those of `Motor::skin`.
#[test]
fn motors_keep_the_girth_that_matrices_lose() {
    let path = scratch("limb.png");
    let output = skinning(&[&path]);
    assert!(output.status.success(), "{output:?}");
    let decoder = png::Decoder::new(Cursor::new(std::fs::read(path).unwrap()));
    let mut reader = decoder.read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut bytes).unwrap();
    let middle = bytes
        .chunks(frame.line_size)
        .nth(frame.height as usize / 2)
        .unwrap();
    let (left, right) = middle.split_at(middle.len() / 2);
    let [motors, matrices] =
        [left, right].map(|half| half.chunks(4).filter(|x| *x != [255; 4]).count());
    // The limb is 0.54 thick there, and 2.5 of its units fill the picture's height.
    let girth = 0.54 / 2.5 * f64::from(frame.height);
    assert!((motors as f64 - girth).abs() < 4.0, "{motors} for {girth}");
    assert!(4 * matrices < motors, "{matrices} against {motors}");
}

#[test]
fn a_mesh_of_any_size_is_drawn_and_a_bad_one_is_named() {
    let (mesh, picture) = (scratch("mesh.obj"), scratch("mesh.png"));
    for (text, cause) in [
        (
            "v 1e300 0 0\nv 0 1e300 0\nv 0 0 -1e300\nv 5 5 5\nf 1 2 3",
            None,
        ),
        ("v 1 1 1\nv 1 1 1\nv 1 1 1\nf 1 2 3", Some("no size")),
        ("v 0 0 0\nf 1 2 3", Some("line 2: a face has vertex 2")),
    ] {
        std::fs::write(&mesh, text).unwrap();
        let output = skinning(&[&mesh, &picture]);
        assert_eq!(output.status.success(), cause.is_none(), "{output:?}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause.unwrap_or("")));
    }
}
