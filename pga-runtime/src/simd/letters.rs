//! The shuffles and masks of a `Quad` by the letters of its lanes, as expansions call them.

use super::Quad;
use crate::scalar::Scalar;

/// For each name, a method that calls `$instruction` with the bits that `$bits` reads in the name.
macro_rules! methods {
    ($instruction:ident, $bits:ident: $($name:ident)*) => {$(
        #[inline(always)]
        pub fn $name(self) -> Self {
            self.$instruction::<{ $bits(stringify!($name)) }>()
        }
    )*};
    ($instruction:ident with another, $bits:ident: $($name:ident)*) => {$(
        #[inline(always)]
        pub fn $name(self, other: Self) -> Self {
            self.$instruction::<{ $bits(stringify!($name)) }>(other)
        }
    )*};
}

#[allow(missing_docs, reason = "each name says all")]
impl<T: Scalar> Quad<T> {
    methods! { shuffle, control:
        xxxx xxxy xxxz xxxw xxyx xxyy xxyz xxyw xxzx xxzy xxzz xxzw xxwx xxwy xxwz xxww
        xyxx xyxy xyxz xyxw xyyx xyyy xyyz xyyw xyzx xyzy xyzz xyzw xywx xywy xywz xyww
        xzxx xzxy xzxz xzxw xzyx xzyy xzyz xzyw xzzx xzzy xzzz xzzw xzwx xzwy xzwz xzww
        xwxx xwxy xwxz xwxw xwyx xwyy xwyz xwyw xwzx xwzy xwzz xwzw xwwx xwwy xwwz xwww
        yxxx yxxy yxxz yxxw yxyx yxyy yxyz yxyw yxzx yxzy yxzz yxzw yxwx yxwy yxwz yxww
        yyxx yyxy yyxz yyxw yyyx yyyy yyyz yyyw yyzx yyzy yyzz yyzw yywx yywy yywz yyww
        yzxx yzxy yzxz yzxw yzyx yzyy yzyz yzyw yzzx yzzy yzzz yzzw yzwx yzwy yzwz yzww
        ywxx ywxy ywxz ywxw ywyx ywyy ywyz ywyw ywzx ywzy ywzz ywzw ywwx ywwy ywwz ywww
        zxxx zxxy zxxz zxxw zxyx zxyy zxyz zxyw zxzx zxzy zxzz zxzw zxwx zxwy zxwz zxww
        zyxx zyxy zyxz zyxw zyyx zyyy zyyz zyyw zyzx zyzy zyzz zyzw zywx zywy zywz zyww
        zzxx zzxy zzxz zzxw zzyx zzyy zzyz zzyw zzzx zzzy zzzz zzzw zzwx zzwy zzwz zzww
        zwxx zwxy zwxz zwxw zwyx zwyy zwyz zwyw zwzx zwzy zwzz zwzw zwwx zwwy zwwz zwww
        wxxx wxxy wxxz wxxw wxyx wxyy wxyz wxyw wxzx wxzy wxzz wxzw wxwx wxwy wxwz wxww
        wyxx wyxy wyxz wyxw wyyx wyyy wyyz wyyw wyzx wyzy wyzz wyzw wywx wywy wywz wyww
        wzxx wzxy wzxz wzxw wzyx wzyy wzyz wzyw wzzx wzzy wzzz wzzw wzwx wzwy wzwz wzww
        wwxx wwxy wwxz wwxw wwyx wwyy wwyz wwyw wwzx wwzy wwzz wwzw wwwx wwwy wwwz wwww
    }

    methods! { flip, mask:
        negate_x negate_y negate_z negate_w
        negate_xy negate_xz negate_xw negate_yz negate_yw negate_zw
        negate_xyz negate_xyw negate_xzw negate_yzw negate_xyzw
    }

    methods! { clear, mask:
        clear_x clear_y clear_z clear_w
        clear_xy clear_xz clear_xw clear_yz clear_yw clear_zw
        clear_xyz clear_xyw clear_xzw clear_yzw
    }

    methods! { blend with another, choice:
        with_x with_y with_z with_w
        with_xy with_xz with_xw with_yz with_yw with_zw
        with_xyz with_xyw with_xzw with_yzw
    }
}

const fn lane(letter: u8) -> i32 {
    match letter {
        b'x' => 0,
        b'y' => 1,
        b'z' => 2,
        _ => 3,
    }
}

const fn control(name: &str) -> i32 {
    let name = name.as_bytes();
    lane(name[0]) | lane(name[1]) << 2 | lane(name[2]) << 4 | lane(name[3]) << 6
}

/// The lanes that follow the underscore.
const fn mask(name: &str) -> i32 {
    let (mut letters, mut mask) = (name.as_bytes(), 0);
    while let [rest @ .., letter @ b'w'..=b'z'] = letters {
        (letters, mask) = (rest, mask | 1 << lane(*letter));
    }
    mask
}

/// The shuffle that takes those lanes from `b` and the rest from `a`, out of the registers
/// `[a.x, a.y, b.x, b.y]` and `[a.z, a.w, b.z, b.w]`.
const fn choice(name: &str) -> i32 {
    let mask = mask(name);
    0b01_00_01_00 | (mask & 1) << 1 | (mask & 2) << 2 | (mask & 4) << 3 | (mask & 8) << 4
}
