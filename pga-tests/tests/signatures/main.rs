//! Inverses, exponentials and motions outside (2,0,1) and (3,0,1).
//!
//! `signatures_low` and `signatures_high` run the same sweep on many more algebras.

mod flat;
mod sweep;

sweep! { complete Even Odd [1 2 3 4 5]: conformal(4, 1, 0) }
sweep! { complete Motor Flector [1 2 3 4 5]: space4d(4, 0, 1) }
sweep! { complete Even Odd [2]: split(2, 2, 0) }
sweep! { complete Even Odd [2 3 4]: six(4, 1, 1) }
sweep! { inverse_only Even Odd [1]: r100(1, 0, 0) r001(0, 0, 1) }
