//! The programs of a formula's operations, joined end to end.
//!
//! Constants are folded and repeated or unused work goes, and nothing else changes. So this
//! has no more of any operation than ordinary code, whatever the search finds.

use std::rc::Rc;

use crate::optimize::graph::{Graph, Node, Program, Signed};
use crate::symbolic::{Plan, Polynomial, Source};

/// Joins `programs`, which are those of the plan's parts.
///
/// Gives `None` if the plan reads a value that those programs found no need to compute.
pub fn program(plan: &Plan, programs: &[Rc<Program>]) -> Option<Program> {
    let mut graph = Graph::new();
    let input = |&(source, _): &(Source, _)| match source {
        Source::Input { parameter, field } => Some(graph.input(parameter, field)),
        Source::Stage { .. } => None,
    };
    let mut values: Vec<Option<Signed>> = plan.recipe.variables.iter().map(input).collect();
    for (index, (part, program)) in plan.parts.iter().zip(programs).enumerate() {
        let mut nodes: Vec<Option<Signed>> = vec![None; program.nodes.len()];
        for (node, &operation) in program.nodes.iter().enumerate() {
            nodes[node] = match (operation, operation.operands()) {
                _ if program.uses[node] == 0 => continue,
                (Node::Input { parameter, field }, _) => {
                    Some(value(&part.inputs[parameter][field], &values, &mut graph)?)
                }
                (Node::Constant(constant), _) => Some(graph.constant(constant)),
                (_, Some((a, b))) => Some(folded(operation, nodes[a]?, nodes[b]?, &mut graph)),
                (_, None) => None,
            };
        }
        // A result that equals the argument of a call may depend on that call, so arguments
        // are bound first.
        let ranges = program.argument_ranges(&part.informed).into_iter();
        let live = ranges.zip(program.live_calls(&part.informed));
        let arguments = live.filter(|call| call.1).flat_map(|call| call.0);
        for output in arguments.chain(0..part.informed.outputs.len()) {
            if let Some((variable, negated)) = part.outputs[output].as_variable()
                && values[variable].is_none()
            {
                let output = program.outputs[output];
                let computed = nodes[output.node]?.negated_if(output.negated != negated);
                graph.label(computed, index, plan.recipe.variables[variable].1);
                values[variable] = Some(computed);
            }
        }
    }
    // An argument that nothing computed is marked by a field that no parameter has.
    let missing = graph.input(0, usize::MAX >> 8);
    let outputs = plan.with_arguments(plan.results());
    let outputs = outputs
        .iter()
        .map(|output| value(output, &values, &mut graph).unwrap_or(missing));
    let outputs = outputs.collect();
    let program = graph.finish(outputs).without_dead_calls(plan);
    (program.uses[missing.node] == 0).then_some(program)
}

fn value(free: &Polynomial, values: &[Option<Signed>], graph: &mut Graph) -> Option<Signed> {
    match free.as_variable() {
        Some((variable, negated)) => Some(values[variable]?.negated_if(negated)),
        None => Some(graph.constant(free.as_constant()?)),
    }
}

/// The operation on `a` and `b`, with no arithmetic on 0, on 1 or on two constants.
fn folded(operation: Node, a: Signed, b: Signed, graph: &mut Graph) -> Signed {
    let b = b.negated_if(matches!(operation, Node::Subtract(..)));
    let (x, y) = (graph.as_constant(a), graph.as_constant(b));
    let constant = x.zip(y).map(|(x, y)| match operation {
        Node::Multiply(..) => x * y,
        Node::Divide(..) => x / y,
        _ => x + y,
    });
    if let Some(constant) = constant.filter(|c| c.abs() <= f64::from(i32::MAX)) {
        return graph.constant(constant);
    }
    match (operation, x, y) {
        (Node::Multiply(..) | Node::Divide(..), Some(0.0), _) => a,
        (Node::Multiply(..), _, Some(0.0)) => b,
        (Node::Multiply(..), Some(x @ (1.0 | -1.0)), _) => b.negated_if(x < 0.0),
        (Node::Multiply(..) | Node::Divide(..), _, Some(y @ (1.0 | -1.0))) => a.negated_if(y < 0.0),
        (Node::Multiply(..), ..) => graph.multiply(a, b),
        (Node::Divide(..), ..) => graph.divide(a, b),
        (_, Some(0.0), _) => b,
        (_, _, Some(0.0)) => a,
        _ => graph.add(a, b),
    }
}
