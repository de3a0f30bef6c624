//! The calls of `pga3d`.

mod operands;
mod peers;

mod constructions;
mod conversions;
mod measures;
mod mechanics;
mod motions;
mod norms;
mod products;

use super::*;
use operands::*;
use peers::*;

const DIMENSIONS: usize = 3;

type Direction = pga_runtime::pga3d::Direction<F>;
type Flector = pga_runtime::pga3d::Flector<F>;
type IdealLine = pga_runtime::pga3d::IdealLine<F>;
type Inertia = pga_runtime::pga3d::Inertia<F>;
type Line = pga_runtime::pga3d::Line<F>;
type Motor = pga_runtime::pga3d::Motor<F>;
type Particle = pga_runtime::pga3d::Particle<F>;
type Plane = pga_runtime::pga3d::Plane<F>;
type Point = pga_runtime::pga3d::Point<F>;
type Position = pga_runtime::pga3d::Position<F>;
type Rotor = pga_runtime::pga3d::Rotor<F>;
type Translator = pga_runtime::pga3d::Translator<F>;

pub fn calls() -> Vec<Call> {
    [
        products::calls(),
        norms::calls(),
        measures::calls(),
        constructions::calls(),
        motions::calls(),
        conversions::calls(),
        mechanics::calls(),
    ]
    .concat()
}
