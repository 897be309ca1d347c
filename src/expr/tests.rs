use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn read(text: &str, reading: Reading) -> Result<Expr, SyntaxError> {
    let lookup = |name: &str| {
        let value = [("b", 6), ("h", 4), ("r", 3)].iter().find(|entry| entry.0 == name)?.1;
        Some(Expr::whole(value).named(Symbol::user(name), Role::Plain))
    };
    parse(text, &Scope { lookup: &lookup, unit: Unit::Millimetre, decimal_comma: false }, reading)
}

fn value(text: &str) -> f64 {
    read(text, Reading::default()).unwrap_or_else(|e| panic!("{text}: {e:?}")).value().get()
}

#[test]
fn notation_means_what_people_mean() {
    let pi = std::f64::consts::PI;
    let cases = [
        ("1/2 b h", 12.0),
        ("½bh", 12.0),
        ("1½", 1.5),
        ("1 1/2 in", 38.1),
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2^-1", 0.5),
        ("(120)(80)", 9600.0),
        ("120 x 80", 9600.0),
        ("120x80x2", 19200.0),
        ("80 + 4*r/(3*pi)", 80.0 + 4.0 / pi),
        ("πr²", 9.0 * pi),
        ("0.11(25)^4", 42_968.75),
        ("300/(2√2)", 75.0 * 2f64.sqrt()),
        ("cos(60°)", 0.5),
        ("sin 30° cos 60°", 0.25),
        ("sin²(45°)", 0.5),
        ("cos(pi/3)", 0.5),
        ("tan^-1(1)", pi / 4.0),
        ("1.5E+06", 1.5e6),
        ("1.5 x 10^6", 1.5e6),
        ("1.5×10⁻⁶", 1.5e-6),
        ("−.95", -0.95),
        ("13 828", 13_828.0),
        ("2,706,000", 2_706_000.0),
        ("32,40,000", 3_240_000.0),
        ("3'142'222", 3_142_222.0),
        ("1’250.5", 1250.5),
        ("1'120\"", 3352.8),
        ("3.142 e6", 3.142e6),
        ("3.142 E-03", 3.142e-3),
        ("2 exp(0)", 2.0),
        ("2 cm + 5 mm", 25.0),
        ("1/2 in", 12.7),
        ("6\"", 152.4),
        ("1 ft 6 in", 457.2),
        ("-1'6\"", -457.2),
        ("2 × 1' - 6\"", 914.4),
        ("1ft-6in", 457.2),
        ("1 ft - 6 in", 152.4),
        ("1'-2-1/2\"", 368.3),
        ("2-1/2", 1.5),
        ("3 cm4", 30_000.0),
        ("3 cm^2", 300.0),
    ];
    for (text, expected) in cases {
        assert!(
            (value(text) - expected).abs() <= 1e-14 * expected.abs(),
            "{text}: {}",
            value(text)
        );
    }
}

#[test]
fn unclear_notation_is_refused() {
    for text in ["1,5", "0,500", "1 2", "4r/3π", "1.2.3", "(1", "1)", "", "2 +", "q", "1e999", "m"]
    {
        assert!(read(text, Reading::default()).is_err(), "{text} was accepted");
    }
}

#[test]
fn an_exponent_set_apart_gives_way_to_a_name() {
    let lookup = |name: &str| ["e", "E2"].contains(&name).then(|| Expr::whole(5));
    let scope = Scope { lookup: &lookup, unit: Unit::None, decimal_comma: false };
    let value = |text| parse(text, &scope, Reading::default()).unwrap().value().get();
    assert_eq!(["2 e-1", "2 E2", "2 E3", "2e1"].map(value), [9.0, 10.0, 2000.0, 20.0]);
}

#[test]
fn other_readings_are_available() {
    let loose =
        Reading { divisor_takes_neighbours: Some(true), powers_of_ten_bind: true, degrees: true };
    let value = |text| read(text, loose).unwrap().value().get();
    assert_eq!(value("546×10^4/3×10^4"), 182.0);
    assert_eq!(value("cos(60)"), 0.5);
    assert_eq!(value("48/2b"), 4.0);
}

#[test]
fn a_number_keeps_the_digits_it_was_written_with() {
    assert_eq!(
        Expr::numeral(crate::number::Numeral { digits: 0, place: -27, power: -27 }).to_string(),
        "0"
    );
    for text in ["36.60", "506.2×10³", "0.043×10⁶", "800"] {
        assert_eq!(read(text, Reading::default()).unwrap().to_string(), text);
    }
}

fn any_expr() -> impl Strategy<Value = Expr> {
    let leaf = prop_oneof![
        (1..5000i128, -2..2, 0..2).prop_map(|(digits, place, thousands)| {
            Expr::Number(Numeral { digits, place, power: 3 * thousands })
        }),
        Just(Expr::Pi),
        Just(Expr::whole(6).named("b", Role::Plain)),
    ];
    leaf.prop_recursive(4, 24, 3, |inner| {
        let several = || proptest::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            several().prop_map(|terms| Expr::Sum(terms.into())),
            several().prop_map(|factors| Expr::Product(factors.into())),
            [inner.clone(), inner.clone()].prop_map(|pair| Expr::Quotient(Arc::new(pair))),
            inner.clone().prop_map(|base| Expr::Power(Arc::new([base, Expr::whole(2)]))),
            inner.clone().prop_map(|e| Expr::Neg(Arc::new(e))),
            inner.clone().prop_map(|e| Expr::Call(Function::Sqrt, Arc::new(e))),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn printed_expressions_read_back_the_same(expr in any_expr()) {
        let (expected, found) = (expr.value().get(), value(&expr.to_string()));
        if expected.is_finite() {
            prop_assert!((found - expected).abs() <= 1e-9 * expected.abs().max(1e-9), "{}", expr);
        }
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_real_place(text in "[0-9.,e x×^()√π½²°+*/bhmsin−-]{0,16}") {
        if let Err(error) = read(&text, Reading::default()) {
            prop_assert!(text.get(error.span.range()).is_some());
        }
    }
}
