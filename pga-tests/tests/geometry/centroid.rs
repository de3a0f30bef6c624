//! The mean of positions.

use pga_runtime::Error;
use pga_runtime::pga3d::Position;

use crate::{own1d, own2d, own4d};

#[test]
fn it_is_the_mean_of_each_coordinate() {
    let corners = [[0.0, 0.0], [6.0, 0.0], [0.0, -3.0]].map(own2d::Position::from);
    assert_eq!(own2d::Position::centroid(&corners).coords(), [2.0, -1.0]);
    assert_eq!(
        own1d::Position::centroid(&[1.0, 4.0].map(own1d::Position::new)).x(),
        2.5
    );
    let ends = [[0.0; 4], [2.0, 4.0, 6.0, 8.0]].map(own4d::Position::from);
    assert_eq!(
        own4d::Position::try_centroid(&ends),
        Ok(own4d::Position::new(1.0, 2.0, 3.0, 4.0))
    );
}

/// A running sum in `f32` would be off by hundreds.
#[test]
fn many_far_positions_lose_no_digit() {
    let at = |i: u32| Position::new(1e5 + (i % 101) as f32, 0.1, -3e38);
    let centroid = Position::centroid(&Vec::from_iter((0..101_000).map(at)));
    assert_eq!(centroid.coords(), [100_050.0, 0.1, -3e38]);
}

#[test]
fn bad_input_names_its_cause() {
    let along = |xs: [f32; 2]| Position::try_centroid(&xs.map(|x| Position::new(x, 0.0, 0.0)));
    assert!(!Position::<f32>::centroid(&[]).is_finite());
    assert!(matches!(
        Position::<f32>::try_centroid(&[]),
        Err(Error::Empty { .. })
    ));
    assert!(matches!(
        along([0.0, f32::NAN]),
        Err(Error::NotFinite { .. })
    ));
    assert!(matches!(along([-3e38, 3e38]), Err(Error::Overflow { .. })));
}
