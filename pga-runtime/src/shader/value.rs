//! The Rust types and functions that a shader can have.

use core::any::{TypeId, type_name};
use core::array::from_fn;
use std::boxed::Box;
use std::format;
use std::vec::Vec;

use super::recorder::Recorded;
use super::traced::{Traced, TracedMask};
use super::types::Type;
use crate::derivative::Gradient;
use crate::element::Element;
use crate::scalar::{Mask, Scalar};

/// Gives the numbers and truth values of the parameters, one by one.
pub type Inputs<'a> = &'a mut dyn FnMut() -> Recorded;

/// A parameter or a result of a shader function.
///
/// | Rust | Shader |
/// |---|---|
/// | [`Traced`] | `f32` |
/// | [`TracedMask`], `bool` | `bool` |
/// | an element of any algebra | a struct of its name, with its fields |
/// | a [`Gradient`] | a struct with `value` and `derivatives` |
/// | an array | an array |
/// | a tuple | a struct with `item0`, `item1` and so on |
/// | a reference | what it refers to |
///
/// The compiler infers `Form`, which only tells these cases apart. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a parameter or a result of a shader function",
    note = "those are `Traced` numbers, their masks, elements of them, and arrays and tuples of these"
)]
pub trait Value<Form>: Sized {
    #[doc(hidden)]
    fn __type() -> Type;
    #[doc(hidden)]
    fn __read(inputs: Inputs) -> Self;
    #[doc(hidden)]
    fn __write(&self, outputs: &mut Vec<Recorded>);
}

macro_rules! leaves {
    ($($leaf:ty: $type:ident, |$input:ident| $read:expr, |$value:ident| $written:expr;)*) => {$(
        impl Value<()> for $leaf {
            fn __type() -> Type {
                Type::$type
            }

            fn __read(inputs: Inputs) -> Self {
                let $input = inputs();
                $read
            }

            fn __write(&self, outputs: &mut Vec<Recorded>) {
                let $value = *self;
                outputs.push($written);
            }
        }
    )*};
}

leaves! {
    Traced: Number, |input| Traced(input), |number| number.0;
    TracedMask: Truth, |input| TracedMask(input), |mask| mask.0;
    bool: Truth, |input| TracedMask(input).any(), |holds| TracedMask::from(holds).0;
}

/// The form of an element.
pub struct Fields<Form, const N: usize>(Form);

impl<X, Form, const N: usize> Value<Fields<Form, N>> for X
where
    X: Element<N, Scalar: Value<Form>> + 'static,
{
    fn __type() -> Type {
        let scalar = X::Scalar::__type();
        let fields = X::FIELDS.map(|blade| (blade.name().into(), scalar.clone()));
        let mut name = bare_name(type_name::<X>()).into();
        if scalar != Type::Number {
            name = format!("{name}_{}", scalar.label());
        }
        Type::structure(name, Some(TypeId::of::<X>()), fields.into())
    }

    fn __read(inputs: Inputs) -> Self {
        X::from_array(Value::<[Form; N]>::__read(inputs))
    }

    fn __write(&self, outputs: &mut Vec<Recorded>) {
        Value::<[Form; N]>::__write(&self.to_array(), outputs);
    }
}

/// `Motor` for `app::pga::Motor<shader::Traced>`.
fn bare_name(path: &str) -> &str {
    let mut depth = 0;
    let arguments = path.rfind(|letter| {
        depth += i32::from(letter == '>') - i32::from(letter == '<');
        depth == 0
    });
    let path = &path[..arguments.unwrap_or(path.len())];
    path.rsplit("::").next().unwrap_or(path)
}

impl<X: Value<Form>, Form, const N: usize> Value<[Form; N]> for [X; N] {
    fn __type() -> Type {
        Type::Array(Box::new(X::__type()), N)
    }

    fn __read(inputs: Inputs) -> Self {
        from_fn(|_| X::__read(inputs))
    }

    fn __write(&self, outputs: &mut Vec<Recorded>) {
        self.iter().for_each(|item| item.__write(outputs));
    }
}

impl<T: Scalar + Value<Form>, Form, const N: usize> Value<Gradient<Form, N>> for Gradient<T, N> {
    fn __type() -> Type {
        let name = match T::__type() {
            Type::Number => format!("Gradient{N}"),
            scalar => format!("Gradient{N}_{}", scalar.label()),
        };
        let derivatives = <[T; N] as Value<[Form; N]>>::__type();
        let fields = [
            ("value".into(), T::__type()),
            ("derivatives".into(), derivatives),
        ];
        Type::structure(name, None, fields.into())
    }

    fn __read(inputs: Inputs) -> Self {
        Self::new(T::__read(inputs), Value::<[Form; N]>::__read(inputs))
    }

    fn __write(&self, outputs: &mut Vec<Recorded>) {
        self.value().__write(outputs);
        Value::<[Form; N]>::__write(&self.derivatives(), outputs);
    }
}

impl<X: Value<Form>, Form> Value<Box<Form>> for &X {
    fn __type() -> Type {
        X::__type()
    }

    /// The reference may be for any lifetime, so these few bytes are never freed.
    fn __read(inputs: Inputs) -> Self {
        Box::leak(Box::new(X::__read(inputs)))
    }

    fn __write(&self, outputs: &mut Vec<Recorded>) {
        X::__write(self, outputs);
    }
}

/// A function or a closure with `N` parameters, up to twelve. They and its result are [`Value`]s.
///
/// The compiler infers `Form`, which only stands for their types. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a function of {N} `Traced` values",
    note = "give one name for each parameter, and name the scalar, as in `sweep::<Traced>`"
)]
pub trait Function<Form, const N: usize> {
    #[doc(hidden)]
    fn __types() -> ([Type; N], Type);
    #[doc(hidden)]
    fn __call(&mut self, inputs: Inputs, outputs: &mut Vec<Recorded>);
}

/// Tuples and functions of each length, from the longest down.
macro_rules! lists {
    () => {
        lists!(@function 0;);
    };
    ($count:literal $first:ident $first_form:ident $($counts:literal $item:ident $form:ident)*) => {
        lists!(@tuple $first $first_form $($item $form)*);
        lists!(@function $count; $first $first_form $($item $form)*);
        lists!($($counts $item $form)*);
    };
    (@tuple $($item:ident $form:ident)*) => {
        impl<$($item: Value<$form>, $form),*> Value<($($form,)*)> for ($($item,)*) {
            fn __type() -> Type {
                Type::tuple(&[$($item::__type()),*])
            }

            fn __read(inputs: Inputs) -> Self {
                ($($item::__read(inputs),)*)
            }

            #[allow(non_snake_case, reason = "the types name their values")]
            fn __write(&self, outputs: &mut Vec<Recorded>) {
                let ($($item,)*) = self;
                $($item::__write($item, outputs);)*
            }
        }
    };
    (@function $count:literal; $($item:ident $form:ident)*) => {
        impl<Body, R: Value<FormR>, FormR, $($item: Value<$form>, $form),*>
            Function<(R, FormR, $($item, $form),*), $count> for Body
        where
            Body: FnMut($($item),*) -> R,
        {
            fn __types() -> ([Type; $count], Type) {
                ([$($item::__type()),*], R::__type())
            }

            fn __call(&mut self, _inputs: Inputs, outputs: &mut Vec<Recorded>) {
                self($($item::__read(_inputs)),*).__write(outputs);
            }
        }
    };
}

lists! {
    12 A FormA 11 B FormB 10 C FormC 9 D FormD 8 E FormE 7 F FormF
    6 G FormG 5 H FormH 4 I FormI 3 J FormJ 2 K FormK 1 L FormL
}
