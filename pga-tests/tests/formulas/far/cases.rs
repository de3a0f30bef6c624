// Written by `generate.rs`; see `mod.rs`.
cases! {
    space(p = 3, r = 1) Plane
    (a: Position, b: Position, c: Position, d: Direction, #[unit] e: Direction, k: Line, #[unit] l: Line, #[unit] m: Motor, #[unit] o: Motor, #[unit] n: Plane, u: Plane, p: Point, q: Point, s: T, t: T) {
        fn f0 -> T { let (x, y) = (c - a, p & q); (y.moment().length_squared() - x.length_squared()) }
        fn f1 -> T { let (x, y) = (d - e, n - u); (((u & p) + (y & p)) + x.length_squared()) }
        fn f2 -> T { let (x, y) = (b - a, n - u); (((q - p).direction_part().dot(d) + x.dot(d) - (y & a)) + s) }
        fn f3 -> T { let (x, y) = (m.reverse() * o, b.x() - a.x()); (((b & l) & x.transform(b)) + y) }
        fn f4 -> Plane { let (x, y) = (m.reverse() * o, b - a); ((x >> k) | (b + y)) }
        fn f5 -> T { let (x, y) = (m.reverse() * o, c - b); x.transform(e).cross(y.cross(y)).length_squared() }
        fn f6 -> T { let (x, y) = (n - u, b - a); (((a & b) | x) & ((c + y) + k.direction())) }
        fn f7 -> Line { let (x, y) = (m - o, -s + t); (((d * y) * x.grade::<2>().norm_squared()) & c) }
        fn f8 -> Direction { let (x, y) = (b - a, p & q); ((n * y * n).line_part() + (x & b)).direction() }
        fn f9 -> T { let (x, y) = (m.reverse() * o, s - t); (y * m.grade::<2>().norm_squared() - (k & k) * (d + e).dot(x.transform(d))) }
        fn f10 -> Direction { let (x, y) = (c - b, n - u); (x - y.normal()) }
        fn f11 -> Line { let (x, y) = (k - l, p & (q - p)); (y - (x - x)) }
        fn f12 -> T { let (x, y) = (c - a, c - a); ((a + x).y() - (a + y).y()) }
        fn f13 -> T { let (x, y) = (n - u, k - l); ((x * t) | (y | p)) }
        fn f14 -> Direction { let (x, y) = ((p & q).direction(), c - a); (y.cross(l.moment()) - (x - (q - q).direction_part())) }
        fn f15 -> T { let (x, y) = (q - p, a & b); (((b & x) & (a + d)) | ((y + y) | (m * x * m.reverse()).point_part())) }
        fn f16 -> T { let (x, y) = (p & q, q - p); ((x.moment() - (e + e)).dot(d) + ((m * q * m.reverse()).point_part() - (n * y * n).point_part()).direction_part().dot(d) - d.x()) }
        fn f17 -> T { let (x, y) = (p + -a, b - a); ((y * s).length_squared() - (x - p).direction_part().length_squared()) }
        fn f18 -> T { let (x, y) = (m.reverse() * o, b - a); (n.normal().length_squared() - (e - x.transform(y)).length_squared()) }
        fn f19 -> T { let (x, y) = (-s + t, s - t); ((y * x - y * x) + x) }
        fn f20 -> Direction { let (x, y) = (c - b, d - e); ((x - y).cross((d * t)) * (t * T::from_i32(2))) }
        fn f21 -> Line { let (x, y) = (q - p, a & c); ((c & x) + (k + y)) }
        fn f22 -> T { let (x, y) = (-s + t, n.e0 - u.e0); (((u * y) & p) + ((n * x) & p)) }
        fn f23 -> Point { let (x, y) = (-s + t, d - e); (q + (y * x)) }
        fn f24 -> Direction { let (x, y) = (b - a, m.reverse() * o); (y.transform((b + x)) - c) }
        fn f25 -> Direction { let (x, y) = (d - e, b - a); (y.cross(x) * s) }
        fn f26 -> Line { let (x, y) = (p & q, n - u); ((p & ((o.transform(b) | n) * n).point_part()) + (p & ((y | a) ^ (x | q)))) }
        fn f27 -> T { let (x, y) = (c - b, c - b); ((x - d).dot(d) + y.dot(d) - t) }
        fn f28 -> Line { let (x, y) = (s - t, c - a); ((m.transform(y) * x) & a) }
        fn f29 -> T { let (x, y) = (s - t, n - u); ((l | k) * (y | y) - o.grade::<2>().norm_squared() * x) }
        fn f30 -> T { let (x, y) = (s - t, -s + t); ((e.cross(d).dot(d) + (e * y).dot(d) - (l | l)) * x - ((p - p).direction_part().dot(d) + d.dot(d) - e.dot(e)) * (p & (k | q))) }
        fn f31 -> Direction { let (x, y) = (n - u, p & (q - p)); (x.normal() + y.direction()) }
        fn f32 -> Line { let (x, y) = (n - u, n - u); (y | b).commutator((x | a)) }
        fn f33 -> Line { let (x, y) = (k - l, c - a); ((x | c) ^ (x & y)) }
        fn f34 -> Line { let (x, y) = (p & q, a & c); (n * (x - y) * n).line_part() }
        fn f35 -> Plane { let (x, y) = (-s + t, a & b); ((y & e) * x) }
        fn f36 -> T { let (x, y) = (p & (q - p), n - u); (x | (y ^ (x & e))) }
        fn f37 -> T { let (x, y) = (c - a, c - b); (u & ((a + x) + (y + x))) }
        fn f38 -> T { let (x, y) = (c - b, a & b); (x.length_squared() - y.direction().length_squared()) }
        fn f39 -> T { let (x, y) = (c - b, -s + t); (((n * p * n).point_part() & n) * (x.dot(d) + d.dot(d) - (y * y - t * y))) }
    }
}
cases! {
    plane(p = 2, r = 1) Line
    (a: Position, b: Position, c: Position, d: Direction, #[unit] e: Direction, k: Line, #[unit] l: Line, #[unit] m: Motor, #[unit] o: Motor, #[unit] n: Line, u: Line, p: Point, q: Point, s: T, t: T) {
        fn f0 -> Direction { let (x, y) = (q - p, p & (q - p)); (y | x).normal() }
        fn f1 -> Motor { let (x, y) = (b - a, n - u); ((y * e.perp_dot(d)) * (y * x.dot(x))) }
        fn f2 -> T { let (x, y) = ((p & q).direction(), c - a); ((t + n.e0) * (s + -o.e01) - (y.length_squared() - m.transform(x).length_squared()) * s) }
        fn f3 -> Direction { let (x, y) = (p & (q - p), (p & q).direction()); (x.direction() - y) }
        fn f4 -> Line { let (x, y) = (a & c, p & q); (x + (y - l)) }
        fn f5 -> Direction { let (x, y) = (s - t, c - a); ((y * x) - (y + y)).perp() }
        fn f6 -> T { let (x, y) = ((p & q).direction(), b.x() - a.x()); ((b - b).dot(d) + (e - x).dot(d) - y) }
        fn f7 -> T { let (x, y) = (n.e0 - u.e0, c - a); ((d * x) + y).x() }
        fn f8 -> Line { let (x, y) = (q - p, s - t); ((l | x) * y) }
        fn f9 -> T { let (x, y) = ((p & q).direction(), p + -a); (((p >> y) - (m >> b)).direction_part().dot(d) + x.dot(d) - (x * t).dot((c - c))) }
        fn f10 -> Line { let (x, y) = (a & b, p & q); ((y - x) + (a & p)) }
        fn f11 -> Motor { let (x, y) = (p & (q - p), q - p); Motor::<T>::from(y * (x ^ u)) }
        fn f12 -> T { let (x, y) = (s - t, n - u); ((b.y() - a.y()) * t - (y | y) * x) }
        fn f13 -> T { let (x, y) = (b.x() - a.x(), m - o); (x * (b & q).norm_squared() - (s * y.ideal_norm_squared() - (x - x) * e.x()) * (n >> u).e0) }
        fn f14 -> Line { let (x, y) = (c - a, b - a); ((o.transform(a) + x) & (m.transform(b) + o.transform(y))) }
        fn f15 -> T { let (x, y) = (b.x() - a.x(), (p & q).direction()); (y.length_squared() * (x + -t)) }
        fn f16 -> Direction { let (x, y) = (c - b, d - e); (o.transform(x) - (y * t)) }
        fn f17 -> T { let (x, y) = (-s + t, (p & q).direction()); (x * (((n & p) + (u & p)) * (y.dot(d) + y.dot(d) - x)) - x * x) }
        fn f18 -> T { let (x, y) = (n.e0 - u.e0, k - l); (y.direction().dot(d) + n.normal().dot(d) - (x * x - x * t)) }
        fn f19 -> T { let (x, y) = ((p & q).direction(), b.x() - a.x()); ((d - x).dot(d) + d.perp().dot(d) - y) }
    }
}
