//! The trajectory reader of the examples.

use std::path::Path;

use pga_runtime::pga3d::Position;
use pga_tests::assert_close;

use crate::trajectory::{Pose, pair_by_time, parse, read};

pub const PLAIN: &str = "1.5 1 2 3 0 0 0 1\n2.5 4 5.25 -6 0 0 0.7071 0.7071\n";

#[track_caller]
pub fn assert_plain(poses: &[Pose]) {
    assert_eq!(
        poses.iter().map(|pose| pose.time).collect::<Vec<_>>(),
        [1.5, 2.5]
    );
    let image = |index: usize| {
        poses[index]
            .motor
            .transform(Position::new(1.0, 0.0, 0.0))
            .coords()
    };
    assert_close(image(0), [2.0, 2.0, 3.0], 1e-14);
    assert_close(image(1), [4.0, 6.25, -6.0], 1e-14);
}

#[test]
fn reads_files_as_people_write_them() {
    let commas = PLAIN.replace(' ', ",");
    let texts = [
        PLAIN.to_owned(),
        format!(
            "# camera, left\n\n% more\n  {}",
            PLAIN.replace('\n', "  # note\n \n")
        ),
        PLAIN.replace(' ', " \t "),
        PLAIN.replace(' ', ", "),
        PLAIN.replace(' ', " ,"),
        "# t x y z qw qx qy qz\n1.5 1 2 3 1 0 0 0\n2.5 4 5.25 -6 1 0 0 1".to_owned(),
        PLAIN.replace(' ', "\t\t"),
        PLAIN.replace('-', "\u{2212}"),
        PLAIN.replace('.', ","),
        PLAIN.replace(' ', "\t").replace('.', ","),
        format!("sep=;\n{}", PLAIN.replace(' ', ";").replace('.', ",")),
        format!(
            "timestamp,tx,ty,tz,qx,qy,qz,qw\n,,,\n{}",
            commas.replace('\n', ",\n")
        ),
        "\"1.5\",\"1\",2,3,0,0,0,1\n2.5e0,+4,5.25,-6,0,0,.7071,.7071".to_owned(),
        "2.5 4 5.25 -6 0 0 1 1\n1.5 1 2 3 0 0 0 -1".to_owned(),
        "id,Time,QW,qx,qy,qz,x,y,z\na,1.5,1,0,0,0,1,2,3\nb,2.5,1,0,0,1,4,5.25,-6".to_owned(),
    ];
    for text in texts {
        assert_plain(&parse(&text).unwrap_or_else(|error| panic!("{error} in {text:?}")));
    }
}

#[test]
fn reads_files_as_windows_saves_them() {
    let text = format!("\u{feff}{}", PLAIN.replace('\n', "\r\n"));
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("trajectory.txt");
    for bytes in [text.as_bytes(), &utf16] {
        std::fs::write(&path, bytes).unwrap();
        assert_plain(&read(&path).unwrap());
    }
    std::fs::write(&path, "# poses\r\n\r\n1 2 3\r\n").unwrap();
    assert!(
        read(&path)
            .unwrap_err()
            .contains("trajectory.txt: line 3: ")
    );
}

#[test]
fn a_bad_line_is_an_error_with_its_number_and_cause() {
    let lines = [
        ("3 1 2 3 0 0 1", "found 7"),
        ("3 1 2 3 0 0 0 1 9", "found 9"),
        ("3 1 two 3 0 0 0 1", "ty is `two`"),
        ("3,1,,3,0,0,0,1", "ty is empty"),
        ("3\t1\t\t3\t0\t0\t0\t1", "ty is empty"),
        ("3 1 2 NaN 0 0 0 1", "tz is `NaN`"),
        ("1e999 1 2 3 0 0 0 1", "time is `1e999`"),
        ("3 1,234.5 2 3 0 0 0 1", "tx is `1,234.5`"),
        ("3 1,234 2 3 0 0 0 1", "decimal"),
        ("3 1 2 3 0 0 0 0", "the quaternion is zero"),
        ("#N/A,1,2,3,0,0,0,1", "time is `#N/A`"),
        ("3,1,2,3,0,0,0,", "qw is empty"),
        ("the end", "found 2"),
    ];
    for (line, cause) in lines {
        let error = parse(&format!("# poses\n{PLAIN}\n{line}\n")).unwrap_err();
        assert!(
            error.starts_with("line 5: ") && error.contains(cause),
            "{error}"
        );
    }
    assert!(
        parse("time x y z qx qy qz\n")
            .unwrap_err()
            .contains("no column `qw`")
    );
    assert!(parse("# nothing\n").unwrap_err().contains("no poses"));
}

#[test]
fn pairs_the_sparser_poses_with_the_nearest_in_time() {
    let poses = |times: &[f64]| {
        parse(
            &times
                .iter()
                .map(|t| format!("{t} 0 0 0 0 0 0 1\n"))
                .collect::<Vec<_>>()
                .concat(),
        )
        .unwrap()
    };
    let (dense, sparse) = (
        poses(&[1.0, 1.25, 1.5, 1.75, 2.0, 3.0]),
        poses(&[0.5, 0.95, 1.4, 2.5, 3.1]),
    );
    let times = |a, b| {
        pair_by_time(a, b, 0.2)
            .iter()
            .map(|pair| pair.map(|pose| pose.time))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        times(&dense, &sparse),
        [[1.0, 0.95], [1.5, 1.4], [3.0, 3.1]]
    );
    assert_eq!(
        times(&sparse, &dense),
        [[0.95, 1.0], [1.4, 1.5], [3.1, 3.0]]
    );
}
