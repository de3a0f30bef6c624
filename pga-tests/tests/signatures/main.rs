//! Particular values and spaces outside (2,0,1) and (3,0,1).
//!
//! `signatures_low` and `signatures_high` check the general laws on many more algebras.

mod cases;
mod curved;
mod curved_extremes;
mod flat;
#[cfg(feature = "wide")]
mod lanes;
mod weights;
