//! Splits typed mathematics into tokens, and reads numbers as people write them.

use super::SyntaxError;
use crate::diagnostic::Span;
use crate::number::Numeral;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Numeral),
    /// ½ or 1½, as a numerator and a denominator.
    Fraction(i32, i32),
    Word(String),
    Superscript(i32),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Root,
    Degree,
    Open,
    Close,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const FRACTIONS: [(char, i32, i32); 9] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
];
const MINUSES: [char; 4] = ['-', '−', '–', '‐'];
const TIMES: [char; 5] = ['*', '×', '·', '⋅', '∙'];
const GROUP_SPACES: [char; 4] = [' ', '\u{a0}', '\u{2009}', '\u{202f}'];
const APOSTROPHES: [char; 2] = ['\'', '’'];
const MOST_DIGITS: usize = 30;
const LARGEST_POWER: i32 = 300;

pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub at: usize,
    pub decimal_comma: bool,
    /// Whether `3×10^4` is one number even after a division sign.
    pub powers_of_ten_bind: bool,
    pub is_a_name: &'a dyn Fn(&str) -> bool,
}

impl Lexer<'_> {
    pub fn tokens(mut self) -> Result<Vec<Token>, SyntaxError> {
        let mut tokens: Vec<Token> = Vec::new();
        loop {
            self.skip_spaces();
            let start = self.at;
            let Some(first) = self.rest().chars().next() else { return Ok(tokens) };
            let kind = self.token(first, tokens.last().map(|token| &token.kind))?;
            tokens.push(Token { kind, span: Span::new(start, self.at) });
        }
    }

    fn token(&mut self, first: char, previous: Option<&Kind>) -> Result<Kind, SyntaxError> {
        let start = self.at;
        if first.is_ascii_digit() || first == '.' || (first == ',' && self.decimal_comma) {
            return self.number(previous);
        }
        if let Some(power) = self.superscript() {
            return Ok(Kind::Superscript(power));
        }
        if let Some((top, bottom)) = self.fraction() {
            return Ok(Kind::Fraction(top, bottom));
        }
        self.at += first.len_utf8();
        Ok(match first {
            '+' => Kind::Plus,
            '*' if self.eat(&['*']) => Kind::Caret,
            c if MINUSES.contains(&c) => Kind::Minus,
            c if TIMES.contains(&c) => Kind::Times,
            '/' | '÷' | '⁄' => Kind::Slash,
            '^' => Kind::Caret,
            '√' => Kind::Root,
            '°' | 'º' | '˚' => Kind::Degree,
            '(' | '[' | '{' => Kind::Open,
            ')' | ']' | '}' => Kind::Close,
            '"' | '″' | '”' => Kind::Word("\"".into()),
            '\'' | '′' | '’' => Kind::Word("'".into()),
            'π' => Kind::Word("π".into()),
            'x' | 'X' if self.is_times_sign(previous) => Kind::Times,
            c if c.is_alphabetic() || c == '_' => {
                self.take(|c| (c.is_alphabetic() && c != 'π') || c.is_ascii_digit() || c == '_');
                Kind::Word(self.text[start..self.at].into())
            }
            ',' => return Err(self.comma_error(start)),
            c => {
                let message = format!("`{}` cannot be part of a number", c.escape_debug());
                return Err(self.error(
                    start,
                    message,
                    "write a number or a sum such as `80 + 4*r`",
                ));
            }
        })
    }

    /// Whether the `x` just read stands between two numbers, as in `120x80`.
    fn is_times_sign(&self, previous: Option<&Kind>) -> bool {
        let ends_number = |kind: &Kind| {
            matches!(
                kind,
                Kind::Number(_) | Kind::Fraction(..) | Kind::Superscript(_) | Kind::Close
            )
        };
        !(self.is_a_name)("x")
            && previous.is_some_and(ends_number)
            && self.rest().starts_with(|c: char| c.is_ascii_digit())
    }

    fn number(&mut self, previous: Option<&Kind>) -> Result<Kind, SyntaxError> {
        let start = self.at;
        let is_exponent = previous == Some(&Kind::Caret);
        let mut digits = self.take(|c| c.is_ascii_digit()).to_owned();
        if !is_exponent {
            self.thousands(&mut digits);
        }
        let mut decimals = 0;
        if self.eat(&[if self.decimal_comma { ',' } else { '.' }]) {
            let fraction = self.take(|c| c.is_ascii_digit());
            decimals = fraction.len();
            digits += fraction;
        } else if let Ok(whole @ ..1_000_000) = digits.parse::<i32>()
            && let Some((top, bottom)) =
                self.attempt(|lexer| lexer.fraction_after_whole(is_exponent))
        {
            return Ok(Kind::Fraction(whole * bottom + top, bottom));
        }
        if self.eat(&[',']) {
            return Err(self.comma_error(start));
        }
        if self.eat(&['.']) || digits.is_empty() {
            let hint = if self.decimal_comma {
                "this table uses decimal commas: write it like `1234,5`"
            } else {
                "write a number with one decimal point, like `1234.5`"
            };
            return Err(self.error(start, "this number has a stray point", hint));
        }
        let loose = is_exponent || (previous == Some(&Kind::Slash) && !self.powers_of_ten_bind);
        let power = (self.attempt(Self::e_notation))
            .or_else(|| if loose { None } else { self.attempt(Self::times_ten) })
            .unwrap_or(0);
        let significant = digits.trim_start_matches('0');
        if significant.len() > MOST_DIGITS || decimals > 100 || power.abs() > LARGEST_POWER {
            let hint = "use at most 30 digits, and a power of ten below 300";
            return Err(self.error(start, "this number is out of range", hint));
        }
        let digits = significant.parse().unwrap_or(0);
        Ok(Kind::Number(Numeral { digits, place: power - decimals as i32, power }))
    }

    /// Appends the groups of `13 828`, `2,706,000`, `3'142'222` or `32,40,000`.
    fn thousands(&mut self, digits: &mut String) {
        if !(1..=3).contains(&digits.len()) || digits.starts_with('0') {
            return;
        }
        let mark = if self.decimal_comma { '.' } else { ',' };
        let (mut end, mut kept) = (self.at, digits.len());
        loop {
            let marked = self.eat(&[mark]);
            if !marked && !self.eat(&GROUP_SPACES) && !self.eat(&APOSTROPHES) {
                break;
            }
            let group = self.take(|c| c.is_ascii_digit());
            *digits += group;
            match group.len() {
                // 1'120" is feet and inches.
                3 if self.text[end..].starts_with(APOSTROPHES)
                    && self.rest().starts_with(['"', '″', '”']) =>
                {
                    break;
                }
                3 => (end, kept) = (self.at, digits.len()),
                2 if marked => {}
                _ => break,
            }
        }
        self.at = end;
        digits.truncate(kept);
    }

    /// Set apart, as in `3.142 e6`, it gives way to a name.
    fn e_notation(&mut self) -> Option<i32> {
        if !self.take(char::is_whitespace).is_empty() {
            let word = self.rest().split(|c: char| !c.is_alphanumeric() && c != '_').next()?;
            (!(self.is_a_name)(word) && !(self.is_a_name)(word.get(..1)?)).then_some(())?;
        }
        self.eat(&['e', 'E']).then(|| self.signed_whole())?
    }

    fn times_ten(&mut self) -> Option<i32> {
        self.skip_spaces();
        (self.eat(&TIMES) || (!(self.is_a_name)("x") && self.eat(&['x', 'X']))).then_some(())?;
        self.skip_spaces();
        (self.take(|c| c.is_ascii_digit()) == "10").then_some(())?;
        if let Some(power) = self.superscript() {
            return Some(power);
        }
        (self.eat(&['^']) || (self.eat(&['*']) && self.eat(&['*']))).then_some(())?;
        let bracketed = self.eat(&['(', '{']);
        let power = self.signed_whole()?;
        let closed = !bracketed || self.eat(&[')', '}']);
        (closed && !self.rest().starts_with(['.', '^'])).then_some(power)
    }

    fn signed_whole(&mut self) -> Option<i32> {
        let negative = !self.eat(&['+']) && self.eat(&MINUSES);
        let digits = self.take(|c| c.is_ascii_digit());
        let size = (!digits.is_empty()).then(|| digits.parse().unwrap_or(i32::MAX))?;
        Some(if negative { -size } else { size })
    }

    fn superscript(&mut self) -> Option<i32> {
        self.attempt(|lexer| {
            let sign = if lexer.eat(&['⁻']) { -1 } else { 1 };
            let raised = lexer.take(|c| SUPERSCRIPTS.contains(c));
            let digits = raised.chars().filter_map(|c| SUPERSCRIPTS.chars().position(|s| s == c));
            let size = digits.fold(0, |sum, digit| (sum * 10 + digit as i32).min(1_000_000));
            (!raised.is_empty()).then_some(sign * size)
        })
    }

    fn fraction(&mut self) -> Option<(i32, i32)> {
        FRACTIONS.iter().find(|entry| self.eat(&[entry.0])).map(|entry| (entry.1, entry.2))
    }

    /// The ½ of 1½, or the 1/3 of 33 1/3.
    fn fraction_after_whole(&mut self, is_exponent: bool) -> Option<(i32, i32)> {
        (!is_exponent).then_some(())?;
        // A drawing has 2-1/2", but without the unit that is a subtraction.
        let is_in_inches = |rest: &str| {
            let unit = rest.trim_start_matches(|c: char| {
                c.is_ascii_digit() || c == '/' || FRACTIONS.iter().any(|entry| entry.0 == c)
            });
            unit.starts_with(['"', '″', '”']) || unit.trim_start().starts_with("in")
        };
        if !self.rest().strip_prefix('-').is_some_and(is_in_inches) || !self.eat(&['-']) {
            self.skip_spaces();
        }
        self.fraction().or_else(|| {
            let top: i32 = self.take(|c| c.is_ascii_digit()).parse().ok()?;
            let bottom: i32 =
                self.eat(&['/']).then(|| self.take(|c| c.is_ascii_digit()))?.parse().ok()?;
            (top < bottom && bottom <= 128 && !self.rest().starts_with(['.', '^']))
                .then_some((top, bottom))
        })
    }

    fn comma_error(&mut self, start: usize) -> SyntaxError {
        self.take(|c| c.is_ascii_digit());
        let hint = "write decimals with a point, like `1.5`, and thousands like `1200`";
        self.error(start, "this comma is not a thousands mark", hint)
    }

    fn error(&self, start: usize, message: impl Into<String>, hint: &str) -> SyntaxError {
        SyntaxError::new(Span::new(start, self.at), message, hint)
    }

    /// Runs `read`, and goes back if it finds nothing.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    fn skip_spaces(&mut self) {
        self.take(char::is_whitespace);
    }

    fn eat(&mut self, any_of: &[char]) -> bool {
        let next = self.rest().chars().next().filter(|c| any_of.contains(c));
        self.at += next.map_or(0, char::len_utf8);
        next.is_some()
    }
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }
}
