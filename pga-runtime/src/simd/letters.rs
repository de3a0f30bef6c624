//! The shuffles and sign flips of a `Quad` by the letters of its lanes, as expansions call them.

use super::Quad;
use crate::Scalar;

macro_rules! shuffles {
    ($($name:ident)*) => {$(
        #[inline(always)]
        pub fn $name(self) -> Self {
            self.shuffle::<{ control(stringify!($name)) }>()
        }
    )*};
}

macro_rules! flips {
    ($($name:ident $mask:literal)*) => {$(
        #[inline(always)]
        pub fn $name(self) -> Self {
            self.flip::<$mask>()
        }
    )*};
}

#[allow(missing_docs, reason = "each name says all")]
impl<T: Scalar> Quad<T> {
    shuffles! {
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

    flips! {
        negate_x 0b0001 negate_y 0b0010 negate_z 0b0100 negate_w 0b1000
        negate_xy 0b0011 negate_xz 0b0101 negate_xw 0b1001
        negate_yz 0b0110 negate_yw 0b1010 negate_zw 0b1100
        negate_xyz 0b0111 negate_xyw 0b1011 negate_xzw 0b1101 negate_yzw 0b1110
        negate_xyzw 0b1111
    }
}

/// The argument of `Quad::shuffle` for four letters.
const fn control(name: &str) -> i32 {
    const fn lane(letter: u8) -> i32 {
        match letter {
            b'x' => 0,
            b'y' => 1,
            b'z' => 2,
            _ => 3,
        }
    }
    let name = name.as_bytes();
    lane(name[0]) | lane(name[1]) << 2 | lane(name[2]) << 4 | lane(name[3]) << 6
}
