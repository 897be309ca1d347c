use super::{antiderivative, simplified};
use crate::expr::{Expr, Freedom, Reading, Role, Scope, Symbol, parse};
use crate::number::Unit;

fn read(text: &str) -> Expr {
    let lookup =
        |name: &str| match ["a", "b", "h", "R", "r"].iter().position(|letter| *letter == name) {
            Some(index) => Some(Expr::whole(9 - index as i32).free(
                Symbol::user(name),
                Role::Plain,
                Freedom::Letter,
                index,
            )),
            None => (name == "x").then(|| Expr::Variable("x".into())),
        };
    parse(
        text,
        &Scope { lookup: &lookup, unit: Unit::None, decimal_comma: false },
        Reading::default(),
    )
    .unwrap()
}

#[test]
fn forms_are_simplified_as_a_textbook_would() {
    let cases = [
        ("(a^2 b/4)/(a b/3)", "3*a/4"),
        ("(2 R^3/3)/(π R^2/2)", "4*R/(3*pi)"),
        ("b^2 h^2/24 - (b h/2)(b/3)(h/3)", "-b^2*h^2/72"),
        ("(a h^2/2 + (b - a) h^2/6)/((a + b) h/2)", "h*(2*a + b)/(3*(a + b))"),
        ("(R^3 - r^3)/(R^2 - r^2)", "(R^2 + R*r + r^2)/(R + r)"),
        ("(a^2 h - b^2 h + a^2 r - b^2 r)/(a h + b h)", "(a*h + a*r - b*h - b*r)/h"),
        ("sqrt(b h^3/12/(b h))", "sqrt(3)*h/6"),
        ("sqrt((b^2 - a^2)^2/4)", "(a^2 - b^2)/2"),
        ("(π/8 - 8/(9π)) r^4", "r^4*(9*pi^2 - 64)/(72*pi)"),
        ("a sin(60°) cos(30°) + 0.25 a", "a"),
        ("1/(a + b) - 1/(a + b)", "0"),
    ];
    for (text, expected) in cases {
        assert_eq!(simplified(&read(text)).unwrap().to_ascii(), expected, "{text}");
    }
}

#[test]
fn what_would_grow_without_end_is_given_up() {
    for text in ["((a + b + h + R + r)^20)^20", "(9^99)^99 a", "a/(b - b)"] {
        assert!(simplified(&read(text)).is_none(), "{text}");
    }
}

#[test]
fn only_sums_of_powers_are_integrated() {
    let integral = |text| antiderivative(&read(text), &read("x")).map(|found| found.1.to_ascii());
    assert_eq!(integral("x (x - x^2/a)").unwrap(), "x^3/3 - x^4/(4*a)");
    assert_eq!(integral("b (x/a)^(1/3)").unwrap(), "3*b*x^(4/3)/(4*a^(1/3))");
    assert_eq!(integral("3 + 4x - 3x^2").unwrap(), "3*x + 2*x^2 - x^3");
    assert_eq!(integral("4x - 3 - 3x^2").unwrap(), "-x^3 + 2*x^2 - 3*x");
    assert_eq!(integral("4/x").unwrap(), "4*ln(x)");
    for text in ["cos(2x)", "sqrt(1 - x^2)", "1/(1 + x)", "2^x"] {
        assert_eq!(integral(text), None, "{text}");
    }
}
