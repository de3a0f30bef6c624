//! Where floats run in registers, a formula may call the runtime for a matrix that it has inlined.

use pga_tests::{Random, assert_close};

use crate::twins::twins;
use fused::Motor;

twins! {
    (p = 3, r = 1) [Motor Position] {}

    fn rows(m: Motor<f64>) -> [[f64; 4]; 4] { m.to_rows() }

    fn of_each_kind(a: Motor<f64>, b: Motor<f64>) -> [[f64; 4]; 4] {
        let (m, r) = ((a * b).to_affine_rows(), a.rotor_part().reverse().to_cols());
        let (c, s) = ((-b).to_affine_cols(), b.rotor_part().to_rows());
        std::array::from_fn(|i| std::array::from_fn(|j| m[i % 3][j] + r[j % 3][i % 3] * c[i][j % 3] - s[i % 3][j % 3]))
    }

    fn chosen(a: Motor<f64>, b: Motor<f64>) -> [[f64; 4]; 4] {
        if a.s < 0.0 { rows(a * b) } else { b.to_cols() }
    }

    fn after_its_parts(a: Motor<f64>, b: Motor<f64>) -> [[f64; 4]; 4] {
        let offset = (a * b).transform(Position::ORIGIN);
        let mut columns = (a * b).to_cols();
        columns[0][3] = offset.x();
        columns
    }
}

#[test]
fn matrices_are_those_of_ordinary_code() {
    let mut random = Random(8);
    for _ in 0..50 {
        let [a, b] = [(); 2].map(|()| Motor::from_array(random.reals()).normalized());
        macro_rules! compare {
            ($($name:ident)*) => {$(
                let single = fused::$name(a.map(|x| x as f32), b.map(|x| x as f32));
                for (i, expected) in plain::$name(a, b).into_iter().enumerate() {
                    assert_close(fused::$name(a, b)[i], expected, 1e-12);
                    assert_close(single[i], expected, 1e-4);
                }
            )*};
        }
        compare!(of_each_kind chosen after_its_parts);
    }
}
