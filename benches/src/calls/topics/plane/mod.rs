//! The calls of `pga2d`.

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

const DIMENSIONS: usize = 2;

type Direction = pga_runtime::pga2d::Direction<F>;
type Flector = pga_runtime::pga2d::Flector<F>;
type Inertia = pga_runtime::pga2d::Inertia<F>;
type Line = pga_runtime::pga2d::Line<F>;
type Motor = pga_runtime::pga2d::Motor<F>;
type Particle = pga_runtime::pga2d::Particle<F>;
type Point = pga_runtime::pga2d::Point<F>;
type Position = pga_runtime::pga2d::Position<F>;
type Rotor = pga_runtime::pga2d::Rotor<F>;
type Translator = pga_runtime::pga2d::Translator<F>;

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
