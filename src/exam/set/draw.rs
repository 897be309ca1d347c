//! Draws each student's parameters. A seed must give the same draws in every release.
//!
//! The combinations of values are numbered. Each student starts at one of them and goes on by a
//! stride that visits them all, both chosen by a hash of the seed, the question's number and the id.
//! The first that is valid, and not yet given to an earlier student, is theirs.

use std::collections::{BTreeMap, BTreeSet};

use num_integer::Integer;

use super::hash::hash;
use crate::api::solution::{Options, Solution};
use crate::diagnostic::{Diagnostic, Diagnostics, Source, Span, list};
use crate::input::exam::{Constraint, Variation};
use crate::input::{Param, ProblemFile};

/// For one student: how many combinations are looked at, and how many impossible figures.
const MOST_TRIED: u128 = 20_000;
const MOST_IMPOSSIBLE: usize = 1000;
/// A search for unknowns that fails is a hundred times slower than a check.
const MOST_UNSOLVABLE: usize = 40;
/// Combinations past this many are never drawn.
const MOST_COMBINATIONS: u128 = 1 << 120;

/// Each varied parameter, with the text of its value.
pub(crate) type Values = Vec<(String, String)>;

pub(crate) struct Urn<'a> {
    file: &'a ProblemFile,
    variation: &'a Variation,
    /// The exam file, and the question's place in it.
    place: (&'a Source, Span),
    count: u128,
    is_valid: BTreeMap<u128, bool>,
    taken: BTreeSet<u128>,
    /// How many there were, once they have all been given out.
    pub exhausted_at: Option<usize>,
    /// How often each constraint failed.
    broken: Vec<usize>,
    impossible: usize,
    first_impossible: Option<(Values, Diagnostics)>,
}

impl<'a> Urn<'a> {
    pub fn new(file: &'a ProblemFile, variation: &'a Variation, place: (&'a Source, Span)) -> Self {
        let counts = variation.choices.iter().map(|(_, values)| values.len() as u128);
        Self {
            file,
            variation,
            place,
            count: counts.fold(1, u128::saturating_mul).min(MOST_COMBINATIONS),
            is_valid: BTreeMap::new(),
            taken: BTreeSet::new(),
            exhausted_at: None,
            broken: vec![0; variation.constraints.len()],
            impossible: 0,
            first_impossible: None,
        }
    }

    /// `question` counts from 1.
    pub fn draw(&mut self, seed: u64, question: usize, id: &str) -> Result<Values, Diagnostics> {
        let random = |purpose: &str| {
            let half =
                |half: &str| hash(format!("{seed}/{question}/{purpose}{half}/{id}").as_bytes());
            (u128::from(half("1")) << 64 | u128::from(half("0"))) % self.count
        };
        let start = random("start");
        let stride = (random("stride")..).find(|stride| stride.gcd(&self.count) == 1).unwrap_or(1);
        let mut found = self.first_free(start, stride)?;
        if found.is_none() && !self.taken.is_empty() {
            self.exhausted_at.get_or_insert(self.taken.len());
            let fallback = std::mem::take(&mut self.taken).pop_first();
            found = self.first_free(start, stride)?.or(fallback);
        }
        let index = found.ok_or_else(|| self.failure(question))?;
        self.taken.insert(index);
        Ok(self.values(index))
    }

    fn first_free(&mut self, mut index: u128, stride: u128) -> Result<Option<u128>, Diagnostics> {
        let patience = if self.file.has_unknowns() { MOST_UNSOLVABLE } else { MOST_IMPOSSIBLE };
        let give_up_at = self.impossible + patience;
        for _ in 0..self.count.min(MOST_TRIED) {
            if !self.taken.contains(&index) {
                let is_valid = match self.is_valid.get(&index) {
                    Some(&known) => known,
                    None if self.impossible >= give_up_at => false,
                    None => self.try_out(index)?,
                };
                if is_valid {
                    return Ok(Some(index));
                }
            }
            index = (index + stride) % self.count;
        }
        Ok(None)
    }

    fn values(&self, mut index: u128) -> Values {
        let pick = |(name, values): &(String, Vec<String>)| {
            let place;
            (index, place) = index.div_rem(&(values.len() as u128));
            (name.clone(), values[place as usize].clone())
        };
        self.variation.choices.iter().map(pick).collect()
    }

    fn try_out(&mut self, index: u128) -> Result<bool, Diagnostics> {
        let is_valid = self.is_possible(self.values(index))?;
        self.is_valid.insert(index, is_valid);
        Ok(is_valid)
    }

    fn is_possible(&mut self, values: Values) -> Result<bool, Diagnostics> {
        let (file, constraints) = (self.file.with_params(&values), &self.variation.constraints);
        let param = |params: &[Param], name: &str| {
            params.iter().find(|param| param.name == name).map(|param| param.expr.value())
        };
        // Those on parameters alone are tried first, since they need no figure.
        let params = if constraints.is_empty() { Vec::new() } else { file.params().1 };
        let fails_early = |c: &Constraint| c.holds(|name| param(&params, name)) == Ok(false);
        if let Some(broken) = constraints.iter().position(fails_early) {
            self.broken[broken] += 1;
            return Ok(false);
        }
        let Solution { problem, sheet, .. } = match Solution::of_file(&file, Options::default()) {
            Ok(solution) => solution,
            Err(errors) => {
                self.impossible += 1;
                self.first_impossible.get_or_insert((values, errors));
                return Ok(false);
            }
        };
        let result = |name: &str| Some(sheet.steps[sheet.find_result(name, &problem.axes)?].value);
        for (index, constraint) in constraints.iter().enumerate() {
            let holds = constraint.holds(|name| param(&problem.params, name).or(result(name)));
            let stranger = |name| {
                let message =
                    format!("`{name}` is neither a parameter nor a result of this problem");
                let error = Diagnostic::error(constraint.span, message);
                Diagnostics::one(
                    self.place.0,
                    error.hint("`steiner solve --json` shows their names"),
                )
            };
            if !holds.map_err(stranger)? {
                self.broken[index] += 1;
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The impossible figure if one got past the constraints, else the constraint that failed most.
    fn failure(&mut self, question: usize) -> Diagnostics {
        let tried = self.is_valid.len();
        let lead = format!("question {question} has no valid draw");
        if let Some((values, errors)) = self.first_impossible.take() {
            if values.is_empty() {
                return errors;
            }
            let values: Vec<String> =
                values.iter().map(|(name, value)| format!("{name} = {value}")).collect();
            return errors.with_hint(&format!(
                "{lead} among the {tried} tried from `vary`; this is with {}",
                list(&values)
            ));
        }
        let counted = self.variation.constraints.iter().zip(&self.broken);
        let error = match counted.max_by_key(|(_, count)| **count) {
            Some((worst, count)) => Diagnostic::error(
                worst.span,
                format!("{lead}: `{}` fails for {count} of the {tried} tried", worst.text),
            ),
            None => Diagnostic::error(self.place.1, lead),
        };
        Diagnostics::one(self.place.0, error.hint("loosen `where`, or change the values in `vary`"))
    }
}
