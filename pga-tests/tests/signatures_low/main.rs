//! Every signature of up to four dimensions.

mod number_line;
mod sweep;

sweep! { inverse_only Even Odd [1]: r100(1, 0, 0) r010(0, 1, 0) r001(0, 0, 1) }
sweep! { complete Even Odd [1 2]: r200(2, 0, 0) r110(1, 1, 0) r020(0, 2, 0) r011(0, 1, 1) r002(0, 0, 2) }
sweep! { complete Even Odd [1 2 3]:
    r300(3, 0, 0) r210(2, 1, 0) r120(1, 2, 0) r030(0, 3, 0)
    r111(1, 1, 1) r021(0, 2, 1) r102(1, 0, 2) r012(0, 1, 2) r003(0, 0, 3)
}
// Clippy would take a minute to read the same code again for these.
#[cfg(not(clippy))]
sweep! { complete Even Odd [1 2 3 4]:
    r400(4, 0, 0) r310(3, 1, 0) r220(2, 2, 0) r130(1, 3, 0) r040(0, 4, 0)
    r211(2, 1, 1) r121(1, 2, 1) r031(0, 3, 1) r202(2, 0, 2) r112(1, 1, 2) r022(0, 2, 2)
    r103(1, 0, 3) r013(0, 1, 3) r004(0, 0, 4)
}
sweep! { complete Motor Flector [1 2]: r101(1, 0, 1) }
sweep! { with_exp Motor Flector [1 2 3]: r201(2, 0, 1) }
sweep! { with_exp Motor Flector [1 2 3 4]: r301(3, 0, 1) }

mechanics! { mechanics_3d: r301(3, 3, Line) }
