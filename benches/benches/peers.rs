//! A criterion group for each workload.

use criterion::{Criterion, Throughput};
use pga_benches::Call;

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let calls = pga_benches::calls();
    for row in calls.iter().map(Call::row).chain(pga_benches::all()) {
        row.check_answers();
        let mut group = criterion.benchmark_group(row.name);
        group.throughput(Throughput::Elements(row.elements as u64));
        for mut contender in row.contenders {
            group.bench_function(contender.name, |bencher| bencher.iter(&mut contender.run));
        }
        group.finish();
    }
    criterion.final_summary();
}
