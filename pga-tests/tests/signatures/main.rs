//! Inverses, exponentials and motions outside (2,0,1) and (3,0,1).

mod flat;
