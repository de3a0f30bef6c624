//! Headers and the formats of benchmarks, in the trajectory reader of the examples.

use pga_runtime::pga3d::Position;
use pga_tests::assert_close;

use crate::trajectories::{PLAIN, assert_plain};
use crate::trajectory::{Trajectory, pair, parse};

/// The poses of `PLAIN` in other layouts.
const W_FIRST: &str = "1.5 1 2 3 1 0 0 0\n2.5 4 5.25 -6 0.7071 0 0 0.7071\n";
const KITTI: &str = "1 0 0 1 0 1 0 2 0 0 1 3\n0 -1 0 4 1.000e+00 0 0 5.25 0 0 1 -6\n";
const EUROC: &str = "1500000000,1,2,3,1,0,0,0,9,9,9,0,0,0,0,0,0\n2500000000,4,5.25,-6,0.7071,0,0,0.7071,9,9,9,0,0,0,0,0,0\n";
const EUROC_NAMES: &str = "p_RS_R_x [m], p_RS_R_y [m], p_RS_R_z [m], q_RS_w [], q_RS_x [], q_RS_y [], q_RS_z [], \
    v_RS_R_x [m s^-1], v_RS_R_y [m s^-1], v_RS_R_z [m s^-1], \
    b_w_RS_S_x [rad s^-1], b_w_RS_S_y [rad s^-1], b_w_RS_S_z [rad s^-1], \
    b_a_RS_S_x [m s^-2], b_a_RS_S_y [m s^-2], b_a_RS_S_z [m s^-2]";

#[track_caller]
fn read(text: &str) -> Trajectory {
    parse(text).unwrap_or_else(|error| panic!("{error} in {text:?}"))
}

#[track_caller]
fn assert_refused(text: &str, words: &str) {
    let error = parse(text).expect_err(text);
    assert!(error.contains(words), "{error:?} lacks {words:?}");
}

#[test]
fn a_header_is_read_however_it_spells_its_names() {
    for header in [
        "timestamp tx ty tz q_w q_x q_y q_z",
        "timestamp[s] tx ty tz qw qx qy qz",
        "Time (s)  X (m)  Y (m)  Z (m)  Q.W  Q.X  Q.Y  Q.Z",
        "time stamp [sec], pos x, pos y, pos z, quat w, quat x, quat y, quat z",
        "t_s;x_m;y_m;z_m;w_quat;x_quat;y_quat;z_quat",
        "\"ts\"\t\"posX\"\t\"posY\"\t\"posZ\"\t\"rotW\"\t\"rotX\"\t\"rotY\"\t\"rotZ\"",
        "time,field.pose.position.x,field.pose.position.y,field.pose.position.z,\
         field.pose.orientation.w,field.pose.orientation.x,field.pose.orientation.y,field.pose.orientation.z",
        "Columns: time, x y z, qw qx qy qz",
    ] {
        for before in [
            "",
            "# ",
            "#",
            "%",
            "// ",
            "## ",
            "Run 2 of 2024\n\n",
            "# x y z t\n# ",
        ] {
            assert_plain(&read(&format!(
                "{before}{header}\n# the time is in seconds\n{W_FIRST}"
            )));
        }
    }
    assert_plain(&read(&format!(
        "# Each line is t x y z qw qx qy qz in the world frame\n{W_FIRST}"
    )));
}

#[test]
fn a_header_gives_the_order_and_the_units() {
    for text in [
        "qz qw z[mm] y[cm] x[km] time[ms] qx qy\n0 1 3000 200 0.001 1500 0 0\n1 1 -6000 525 0.004 2500 0 0",
        "time_us x y z qx qy qz qw\n1500000 1 2 3 0 0 0 1\n2500000 4 5.25 -6 0 0 1 1",
        ",time (ns),x,y,z,qx,qy,qz,qw\n0,1.5e9,1,2,3,0,0,0,1\n1,2.5e9,4,5.25,-6,0,0,1,1",
        "t x y z r11 r21 r31 r12 r22 r32 r13 r23 r33\n1.5 1 2 3 1 0 0 0 1 0 0 0 1\n2.5 4 5.25 -6 0 1 0 -1 0 0 0 0 1",
        "1.5 1 2 3 0 0 0 1\n# t x y z qw qx qy qz\n2.5 4 5.25 -6 1 0 0 1",
        "t x y z qx qy qz qw\n1.5 1 2 3 0 0 0 1\nt x y z qw qx qy qz\n2.5 4 5.25 -6 1 0 0 1",
    ] {
        assert_plain(&read(text));
    }
}

#[test]
fn quotes_may_hold_a_decimal_comma_or_a_whole_line() {
    assert_plain(&read(
        "\"1,5\",1,2,3,0,0,0,1\n\"2,5\",4,\"5,25\",-6,0,0,1,1",
    ));
    assert_plain(&read("\"1.5,1,2,3,0,0,0,1\"\n\"2.5,4,5.25,-6,0,0,1,1\""));
    assert_refused("\"1,001.5\",1,2,3,0,0,0,1", "time is `1,001.5`");
}

#[test]
fn a_remark_is_not_a_header() {
    for remark in [
        "ground truth trajectory",
        "file: 'rgbd_dataset_freiburg1_xyz.bag'",
        "time is in seconds and x points forward",
        "x y z in metres at time t",
        "the quaternion is qx qy qz qw",
        "0.5 1 2 3 0 0 0 1",
    ] {
        assert_plain(&read(&format!("# {remark}\n{PLAIN}")));
    }
}

#[test]
fn a_header_that_is_partly_understood_is_an_error() {
    for (header, cause) in [
        (
            "time tx ty tz q0 q1 q2 q3",
            "no column `qx` (not understood: `q0`, ",
        ),
        ("time tx ty tz real qx qy qz", "no column `qw`"),
        ("zeit tx ty tz qw qx qy qz", "no column `time`"),
        ("timestamp east north up r i j k", "no column `tx`"),
        ("time x y z w x y z", "more than one column"),
        ("time x y z", "no column `qx`"),
        ("time[min] x y z qw qx qy qz", "`time[min]`, whose unit"),
        ("time x[ft] y z qw qx qy qz", "`x[ft]`, whose unit"),
    ] {
        for mark in ["", "# "] {
            assert_refused(&format!("{mark}{header}\n{W_FIRST}"), cause);
        }
    }
    for remark in [
        "stamp, position, quaternion (wxyz)",
        "the order is qw qx qy qz",
    ] {
        assert_refused(
            &format!("# {remark}\n{W_FIRST}"),
            "line 1: this puts w first",
        );
    }
    assert_refused(&format!("my poses\n{PLAIN}"), "line 1: expected a header");
    assert_refused(
        &format!("t x y z qx qy qz qw\nms mm mm mm - - - -\n{PLAIN}"),
        "line 2: ",
    );
}

#[test]
fn euroc_has_nanoseconds_and_w_first() {
    assert_plain(&read(EUROC));
    for time in ["#timestamp", "#timestamp [ns]", "timestamp"] {
        assert_plain(&read(&format!("{time}, {EUROC_NAMES}\n{EUROC}")));
    }
    let header = format!("#timestamp, {EUROC_NAMES}");
    assert_plain(&read(&format!("{}\n{EUROC}", header.replace('_', " "))));
    let reversed = |line: &str| line.rsplit(',').collect::<Vec<_>>().join(",") + "\n";
    assert_plain(&read(
        &format!("{header}\n{EUROC}")
            .lines()
            .map(reversed)
            .collect::<String>(),
    ));
    let in_seconds = EUROC.replace("500000000", ".5");
    assert_plain(&read(&format!("#time [s], {EUROC_NAMES}\n{in_seconds}")));
    assert_refused(&in_seconds, "whole nanoseconds");
}

#[test]
fn times_since_1970_may_be_in_nanoseconds() {
    let line = "1403636579763555584 1 2 3 0 0 0 1";
    assert_close([read(line)[0].time], [1_403_636_579.763_555_5], 1e-6);
    assert_refused(&line.replace(' ', ","), "w may be first or last");
    assert_refused(
        &"1.40364E+18 1 2 3 0 0 0 1\n".repeat(2),
        "line 2: the time `1.40364E+18` repeats",
    );
}

#[test]
fn kitti_is_paired_in_order() {
    let headers = [
        "",
        "# r11 r12 r13 tx r21 r22 r23 ty r31 r32 r33 tz\n",
        "m00,m01,m02,m03,m10,m11,m12,m13,m20,m21,m22,m23\n",
    ];
    for header in headers {
        let kitti = read(&format!("{header}{KITTI}"));
        for other in [KITTI, PLAIN, EUROC].map(read) {
            let pairs = pair(&other, &kitti, 0.01).unwrap();
            assert_eq!(pairs.len(), 2);
            for (poses, expected) in pairs.iter().zip([[2.0, 2.0, 3.0], [4.0, 6.25, -6.0]]) {
                for pose in poses {
                    assert_close(
                        pose.motor.transform(Position::new(1.0, 0.0, 0.0)).coords(),
                        expected,
                        1e-14,
                    );
                }
            }
        }
    }
    let error = pair(&read(&KITTI.repeat(2)), &read(PLAIN), 0.01).unwrap_err();
    assert!(
        error.contains("the reference has 4 and the estimate 2"),
        "{error}"
    );
}

#[test]
fn a_kitti_matrix_may_be_rounded_but_must_be_rigid() {
    let rounded = read("0.940 -0.342 0 1 0.342 0.940 0 2 0 0 1 3");
    assert_close(
        [rounded[0].motor.rotor_part().to_axis_angle().1],
        [0.342f64.atan2(0.940)],
        1e-14,
    );
    assert_refused("2 0 0 1 0 2 0 2 0 0 2 3", "a scale or a shear");
    assert_refused("1 0 0 1 0 1 0 2 0 0 -1 3", "reflection");
    assert_refused("1 2 3 4 5 6 7 8 9 10 11 12", "singular");
    assert_refused(&format!("{KITTI}{PLAIN}"), "line 3: expected 12 values");
    assert_refused("1 2 3 4 5 6 7 8 9", "found 9");
}
