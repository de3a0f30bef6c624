//! Times rows. Contenders take turns in short bursts, so that a busy moment hits them all, and
//! the best burst counts.

use std::time::{Duration, Instant};

use pga_benches::{Call, Row};

const BURST: Duration = Duration::from_micros(200);
const TIME_FOR_A_WORKLOAD: Duration = Duration::from_millis(700);

/// Single calls are many, so each gets a few short visits, far enough apart to outlast a busy spell.
const VISITS: usize = 6;
const TIME_FOR_A_VISIT: Duration = Duration::from_millis(5);

/// Nanoseconds for an element. The peer's are NaN in a row that has none.
#[derive(Clone, Copy)]
pub struct Times {
    pub ours: f64,
    pub peer: f64,
}

impl Times {
    pub fn ratio(self) -> f64 {
        self.ours / self.peer
    }
}

/// This library beside one peer.
pub struct Figure {
    pub work: String,
    pub peer: &'static str,
    /// The row, if it is in the table of calls.
    pub call: Option<Call>,
    pub stock: Times,
    pub native: Option<Times>,
}

/// The figures of the calls and then of the other workloads, for the names that are wanted.
pub fn measure(is_wanted: impl Fn(&str) -> bool) -> Vec<Figure> {
    let calls = pga_benches::calls()
        .into_iter()
        .filter(|call| is_wanted(&call.name));
    let mut races: Vec<_> = calls
        .map(|call| Race::new(call.row(), Some(call)))
        .collect();
    for _ in 0..VISITS {
        races.iter_mut().for_each(|race| race.run(TIME_FOR_A_VISIT));
    }
    let mut figures: Vec<_> = races.into_iter().flat_map(Race::figures).collect();
    for row in pga_benches::all().filter(|row| is_wanted(&row.name)) {
        let mut race = Race::new(row, None);
        race.run(TIME_FOR_A_WORKLOAD);
        figures.extend(race.figures());
    }
    figures
}

/// A row, with each contender's least nanoseconds for an element so far.
struct Race {
    row: Row,
    call: Option<Call>,
    best: Vec<f64>,
}

impl Race {
    fn new(row: Row, call: Option<Call>) -> Self {
        row.check_answers();
        let best = vec![f64::INFINITY; row.contenders.len()];
        Self { row, call, best }
    }

    fn run(&mut self, time: Duration) {
        let (start, elements) = (Instant::now(), self.row.elements as f64);
        while start.elapsed() < time {
            for (contender, best) in self.row.contenders.iter_mut().zip(&mut self.best) {
                let repeats = (BURST.as_nanos() as f64 / (*best * elements)).max(1.0) as u32;
                let burst = Instant::now();
                for _ in 0..repeats {
                    (contender.run)();
                }
                *best = best.min(burst.elapsed().as_nanos() as f64 / f64::from(repeats) / elements);
            }
        }
    }

    fn figures(self) -> Vec<Figure> {
        let figure = |peer, time| Figure {
            work: self.row.name.clone(),
            peer,
            call: self.call.clone(),
            stock: Times {
                ours: self.best[0],
                peer: time,
            },
            native: None,
        };
        if self.best.len() == 1 {
            return vec![figure("", f64::NAN)];
        }
        let peers = self.row.contenders.iter().zip(&self.best).skip(1);
        peers.map(|(peer, &time)| figure(peer.name, time)).collect()
    }
}
