//! Where each blade's coefficient is best kept in four-lane registers.

use super::Catalog;
use crate::algebra::Blade;

/// A blade's place among the fields of the even or the odd type, taken four at a time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Home {
    pub blade: Blade,
    pub register: usize,
    pub lane: usize,
    /// Which of three blades it is, if renaming the axes in a cycle takes each to the next.
    pub axis: Option<usize>,
}

/// In more dimensions, the blades of one grade do not fit a register.
const MOST_DIMENSIONS: u32 = 4;

impl Catalog {
    /// The home of each blade, by its vectors, if the algebra is small enough for four lanes.
    pub(super) fn find_homes(&self) -> Option<Vec<Home>> {
        let signature = self.basis.signature;
        if signature.dimensions() > MOST_DIMENSIONS {
            return None;
        }
        let has_three_axes = signature.dimensions() == MOST_DIMENSIONS || signature.p == 3;
        let mut homes = vec![Home::default(); self.basis.blades.len()];
        for parity in [0, 1] {
            let half = self.type_with(|blade| blade.count_ones() as usize & 1 == parity)?;
            for (field, &blade) in half.fields.iter().enumerate() {
                let lane = field % 4;
                homes[blade] = Home {
                    blade,
                    register: 2 * (field / 4) + parity,
                    lane,
                    axis: (has_three_axes && lane < 3).then_some(lane),
                };
            }
        }
        Some(homes)
    }
}
