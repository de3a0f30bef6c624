//! Runs a WGSL function from naga's syntax tree.

use naga::valid::{Capabilities, ValidationFlags, Validator};
use naga::{
    ArraySize, BinaryOperator, Block, Expression, Function, Handle, Literal, MathFunction, Module,
    ScalarKind, Statement, Type, TypeInner, UnaryOperator,
};

/// The module of `text`, which must be valid.
#[track_caller]
pub fn validated(text: &str) -> Module {
    try_validated(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

pub fn try_validated(text: &str) -> Result<Module, String> {
    let module = naga::front::wgsl::parse_str(text).map_err(|error| error.emit_to_string(text))?;
    let mut validator = Validator::new(ValidationFlags::all(), Capabilities::empty());
    let verdict = validator.validate(&module);
    verdict.map_err(|error| error.emit_to_string(text))?;
    Ok(module)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    Ieee,
    /// As careless as WGSL allows: subnormals are zero, and infinities and NaN are this number.
    Careless(f32),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub multiplications: usize,
    pub additions: usize,
    /// Quotients, roots and other functions. As on a GPU, signs and choices are free.
    pub others: usize,
}

impl Counts {
    pub fn total(self) -> usize {
        self.multiplications + self.additions + self.others
    }
}

#[derive(Clone, Copy, Debug)]
enum Value {
    Number(f32),
    Bits(u32),
    Truth(bool),
    /// An offset in memory, what is there, and whether this is a pointer to it.
    Place(usize, Handle<Type>, bool),
}

struct Machine<'a> {
    module: &'a Module,
    function: &'a Function,
    arithmetic: Arithmetic,
    memory: Vec<Value>,
    /// The offset of each parameter, and then of each variable.
    offsets: Vec<usize>,
    values: Vec<Option<Value>>,
    counts: Counts,
}

/// The numbers of the result of the function `name`, with 1 for true, and what they took.
pub fn run(
    module: &Module,
    name: &str,
    inputs: &[f32],
    arithmetic: Arithmetic,
) -> (Vec<f32>, Counts) {
    let mut functions = module.functions.iter().map(|(_, function)| function);
    let function = functions.find(|function| function.name.as_deref() == Some(name));
    let function = function.expect("the function is there");
    let mut machine = Machine {
        module,
        function,
        arithmetic,
        memory: Vec::from_iter(inputs.iter().map(|&input| Value::Number(input))),
        offsets: vec![0],
        values: vec![None; function.expressions.len()],
        counts: Counts::default(),
    };
    let variables = function.local_variables.iter().map(|(_, local)| local.ty);
    let mut end = 0;
    for ty in function.arguments.iter().map(|x| x.ty).chain(variables) {
        end += machine.size(ty);
        machine.offsets.push(end);
    }
    assert_eq!(machine.offsets[function.arguments.len()], inputs.len());
    // GLSL leaves a variable undefined, so none may be read before it is written.
    machine.memory.resize(end, Value::Bits(0));
    let results = match machine.block(&function.body).expect("it returns") {
        Value::Place(offset, ty, _) => machine.memory[offset..][..machine.size(ty)].to_vec(),
        value => vec![value],
    };
    let number = |value| match value {
        Value::Number(number) => number,
        Value::Truth(holds) => holds.into(),
        other => panic!("{other:?} is no result"),
    };
    (results.into_iter().map(number).collect(), machine.counts)
}

impl Machine<'_> {
    fn parts(&self, ty: Handle<Type>) -> Vec<Handle<Type>> {
        match &self.module.types[ty].inner {
            TypeInner::Struct { members, .. } => members.iter().map(|member| member.ty).collect(),
            TypeInner::Array {
                base,
                size: ArraySize::Constant(length),
                ..
            } => vec![*base; length.get() as usize],
            _ => Vec::new(),
        }
    }

    fn size(&self, ty: Handle<Type>) -> usize {
        let sizes = self.parts(ty).into_iter().map(|part| self.size(part));
        sizes.sum::<usize>().max(1)
    }

    fn at(&self, offset: usize, ty: Handle<Type>, is_pointer: bool) -> Value {
        match (&self.module.types[ty].inner, self.memory[offset]) {
            (TypeInner::Scalar(scalar), value) if !is_pointer => match (scalar.kind, value) {
                (ScalarKind::Bool, Value::Number(input)) => Value::Truth(input != 0.0),
                _ => value,
            },
            _ => Value::Place(offset, ty, is_pointer),
        }
    }

    fn block(&mut self, block: &Block) -> Option<Value> {
        for statement in block {
            match statement {
                Statement::Emit(range) => {
                    for handle in range.clone() {
                        self.values[handle.index()] = Some(self.evaluated(handle));
                    }
                }
                Statement::Store { pointer, value } => {
                    let Value::Place(offset, ..) = self.read(*pointer) else {
                        panic!("a store needs a pointer");
                    };
                    self.memory[offset] = self.read(*value);
                }
                Statement::If {
                    condition,
                    accept,
                    reject,
                } => {
                    let holds = self.holds(*condition);
                    self.block(if holds { accept } else { reject });
                }
                Statement::Return { value } => return value.map(|value| self.read(value)),
                other => panic!("the text has {other:?}"),
            }
        }
        None
    }

    fn read(&mut self, handle: Handle<Expression>) -> Value {
        self.values[handle.index()].unwrap_or_else(|| self.evaluated(handle))
    }

    fn holds(&mut self, handle: Handle<Expression>) -> bool {
        match self.read(handle) {
            Value::Truth(holds) => holds,
            other => panic!("{other:?} is no condition"),
        }
    }

    fn evaluated(&mut self, handle: Handle<Expression>) -> Value {
        let function = self.function;
        match function.expressions[handle] {
            Expression::Literal(Literal::F32(number)) => self.rounded(number),
            Expression::Literal(Literal::U32(bits)) => Value::Bits(bits),
            Expression::Literal(Literal::Bool(holds)) => Value::Truth(holds),
            Expression::FunctionArgument(index) => {
                let index = index as usize;
                self.at(self.offsets[index], function.arguments[index].ty, false)
            }
            Expression::LocalVariable(local) => {
                let offset = self.offsets[function.arguments.len() + local.index()];
                self.at(offset, function.local_variables[local].ty, true)
            }
            Expression::AccessIndex { base, index } => {
                let Value::Place(offset, ty, is_pointer) = self.read(base) else {
                    panic!("only a struct or an array has parts");
                };
                let parts = self.parts(ty);
                let before = parts[..index as usize].iter().map(|&part| self.size(part));
                self.at(
                    offset + before.sum::<usize>(),
                    parts[index as usize],
                    is_pointer,
                )
            }
            Expression::Load { pointer } => match self.read(pointer) {
                Value::Place(offset, ty, _) => self.at(offset, ty, false),
                other => panic!("{other:?} is no pointer"),
            },
            Expression::Select {
                condition,
                accept,
                reject,
            } => {
                let holds = self.holds(condition);
                self.read(if holds { accept } else { reject })
            }
            Expression::Unary { op, expr } => match (op, self.read(expr)) {
                (UnaryOperator::Negate, Value::Number(x)) => Value::Number(-x),
                (UnaryOperator::LogicalNot, Value::Truth(holds)) => Value::Truth(!holds),
                other => panic!("the text has {other:?}"),
            },
            Expression::Bitcast { expr, .. } => match self.read(expr) {
                Value::Number(x) => Value::Bits(x.to_bits()),
                Value::Bits(bits) => self.rounded(f32::from_bits(bits)),
                other => panic!("{other:?} has no bits"),
            },
            Expression::Binary { op, left, right } => {
                let operands = (self.read(left), self.read(right));
                self.binary(op, operands)
            }
            Expression::Math { fun, arg, arg1, .. } => {
                let operands = (self.read(arg), self.read(arg1.unwrap_or(arg)));
                self.math(fun, operands)
            }
            ref other => panic!("the text has {other:?}"),
        }
    }

    fn binary(&mut self, op: BinaryOperator, operands: (Value, Value)) -> Value {
        use {BinaryOperator as B, Value::*};
        let (count, result) = match (op, operands) {
            (B::Add, (Number(a), Number(b))) => (&mut self.counts.additions, a + b),
            (B::Subtract, (Number(a), Number(b))) => (&mut self.counts.additions, a - b),
            (B::Multiply, (Number(a), Number(b))) => (&mut self.counts.multiplications, a * b),
            (B::Divide, (Number(a), Number(b))) => (&mut self.counts.others, a / b),
            (B::Less, (Number(a), Number(b))) => return Truth(a < b),
            (B::LessEqual, (Number(a), Number(b))) => return Truth(a <= b),
            (B::Subtract, (Bits(a), Bits(b))) => return Bits(a - b),
            (B::And, (Bits(a), Bits(b))) => return Bits(a & b),
            (B::LogicalAnd, (Truth(a), Truth(b))) => return Truth(a && b),
            (B::LogicalOr, (Truth(a), Truth(b))) => return Truth(a || b),
            other => panic!("the text has {other:?}"),
        };
        *count += 1;
        self.rounded(result)
    }

    fn math(&mut self, function: MathFunction, operands: (Value, Value)) -> Value {
        use {MathFunction as F, Value::*};
        let (a, b) = match (function, operands) {
            (F::Min, (Bits(a), Bits(b))) => return Bits(a.min(b)),
            (_, (Number(a), Number(b))) => (a, b),
            other => panic!("the text has {other:?}"),
        };
        self.counts.others += usize::from(!matches!(function, F::Abs | F::Max | F::Min));
        self.rounded(match function {
            F::Abs => a.abs(),
            F::Max => a.max(b),
            F::Min => a.min(b),
            F::Sqrt => a.sqrt(),
            F::Sin => a.sin(),
            F::Cos => a.cos(),
            F::Exp => a.exp(),
            F::Log => a.ln(),
            // WGSL defines it as this.
            F::Pow => (b * a.log2()).exp2(),
            F::Floor => a.floor(),
            F::Ceil => a.ceil(),
            F::Trunc => a.trunc(),
            other => panic!("the text has {other:?}"),
        })
    }

    fn rounded(&self, number: f32) -> Value {
        Value::Number(match self.arithmetic {
            Arithmetic::Careless(instead) if !number.is_finite() => instead,
            Arithmetic::Careless(_) if number.is_subnormal() => 0.0,
            _ => number,
        })
    }
}
