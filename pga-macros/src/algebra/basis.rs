//! The basis blades of an algebra: their names, orientations and order.

use super::Signature;

/// A basis blade, as one bit for each of its vectors.
pub type Blade = usize;

/// Every blade of a signature, each in the orientation that its name spells.
pub struct Basis {
    pub signature: Signature,
    /// By grade, and within a grade in the order of the fields.
    pub blades: Vec<Blade>,
    names: Vec<String>,
    /// Whether a name, such as `e31`, is an odd permutation of its indices.
    flipped: Vec<bool>,
    /// The sign of each geometric product, row by row.
    signs: Vec<i8>,
}

impl Basis {
    pub fn new(signature: Signature) -> Self {
        let count = 1 << signature.dimensions();
        let mut flipped = vec![false; count];
        let mut blades: Vec<Blade> = (0..count).collect();
        blades.sort_by_key(|&blade| rank(blade.count_ones(), 0, blade));
        if signature.is_euclidean() {
            arrange_as_coordinates(signature, &mut blades, &mut flipped);
        }
        let mut signs = Vec::with_capacity(count * count);
        for a in 0..count {
            for b in 0..count {
                let sign = ascending_sign(signature, a, b);
                let flip = flipped[a] ^ flipped[b] ^ flipped[a ^ b];
                signs.push(if flip { -sign } else { sign });
            }
        }
        let names = (0..count)
            .map(|blade| spell(signature, blade, flipped[blade]))
            .collect();
        Self {
            signature,
            blades,
            names,
            flipped,
            signs,
        }
    }

    /// The product of all basis vectors.
    pub fn pseudoscalar(&self) -> Blade {
        self.names.len() - 1
    }

    pub fn name(&self, blade: Blade) -> &str {
        &self.names[blade]
    }

    pub fn is_flipped(&self, blade: Blade) -> bool {
        self.flipped[blade]
    }

    /// The geometric product of `a` and `b` is this times `a ^ b`.
    pub fn sign(&self, a: Blade, b: Blade) -> i8 {
        self.signs[(a << self.signature.dimensions()) | b]
    }

    /// Whether the blade has a null vector in it.
    pub fn is_ideal(&self, blade: Blade) -> bool {
        blade & self.signature.null_vectors() != 0
    }

    /// The blades that pass `keep`, in field order.
    pub fn select(&self, keep: impl Fn(Blade) -> bool) -> Vec<Blade> {
        self.blades.iter().copied().filter(|&b| keep(b)).collect()
    }
}

/// The sign of the product of two blades whose vectors are in ascending order.
fn ascending_sign(signature: Signature, a: Blade, b: Blade) -> i8 {
    if a & b & signature.null_vectors() != 0 {
        return 0;
    }
    let mut flips = (a & b & signature.negative_vectors()).count_ones();
    let mut later = a >> 1;
    while later != 0 {
        flips += (later & b).count_ones();
        later >>= 1;
    }
    if flips & 1 == 0 { 1 } else { -1 }
}

/// Orders and orients the blades of (n,0,1) so that fields read as coordinates.
///
/// A point's blades are the duals of a hyperplane's, and those of a line's
/// direction are the duals of `e01`, `e02` and so on.
fn arrange_as_coordinates(signature: Signature, blades: &mut [Blade], flipped: &mut [bool]) {
    let n = signature.p;
    let all = blades.len() - 1;
    let follows_dual = |blade: Blade| {
        let grade = blade.count_ones();
        grade == n || (n >= 3 && grade == n - 1 && blade & 1 == 0)
    };
    for &blade in blades.iter() {
        flipped[blade] = blade.count_ones() >= 2
            && follows_dual(blade)
            && ascending_sign(signature, all ^ blade, blade) < 0;
    }
    blades.sort_by_key(|&blade| {
        let grade = blade.count_ones();
        let model = if follows_dual(blade) {
            all ^ blade
        } else {
            blade
        };
        let comes_last = if grade == n { model & 1 } else { blade & 1 };
        rank(grade, comes_last, model)
    });
}

/// Orders by grade, then by group, then as a dictionary orders the indices of `blade`.
fn rank(grade: u32, group: usize, blade: Blade) -> (u32, usize, u8) {
    (grade, group, !(blade as u8).reverse_bits())
}

fn spell(signature: Signature, blade: Blade, flipped: bool) -> String {
    if blade == 0 {
        return "s".to_owned();
    }
    let mut indices: Vec<u32> = (0..signature.dimensions())
        .filter(|vector| blade >> vector & 1 == 1)
        .map(|vector| vector + signature.first_index())
        .collect();
    if flipped {
        let last = indices.len() - 1;
        indices.swap(last - 1, last);
    }
    indices
        .iter()
        .fold("e".to_owned(), |name, index| format!("{name}{index}"))
}
