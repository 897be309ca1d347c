//! Places statements outside tables by their values. Where a value fits several steps, the name
//! decides, and what the like names elsewhere on the page have turned out to be.

use std::collections::BTreeMap;

use super::board::{Board, Fit, Standing};
use super::claim::Claim;
use super::known::Fact;
use crate::expr::{Expr, Function};
use crate::solve::{About, Arms, Column, Meaning, Quantity, StepId, StepRole};

/// A name that suits a step is worth 2. A value alone, with four figures or a unit, just reaches this.
const LEAST_PREFERENCE: f64 = 0.4;

/// What the writer's names have been found to mean.
#[derive(Default)]
pub(super) struct LearntNames {
    /// `None` for a stem or a tag that has been used for several.
    columns: BTreeMap<String, Option<Column>>,
    groups: BTreeMap<String, Option<usize>>,
}

impl LearntNames {
    pub fn of(board: &Board) -> Self {
        let mut learnt = Self::default();
        for at in (0..board.claims.len()).filter(|&at| board.standings[at] != Standing::Wrong) {
            board.placed[at].into_iter().for_each(|id| learnt.learn(&board.claims[at], id));
        }
        for (row, group) in board.page.rows.iter().zip(&board.group_of_row) {
            learnt.groups.entry(row.0.to_lowercase()).or_insert(*group);
        }
        learnt
    }

    fn learn(&mut self, claim: &Claim, id: StepId) {
        let StepId::Row(group, column) = id else { return };
        fn vote<T: PartialEq + Copy>(
            votes: &mut BTreeMap<String, Option<T>>,
            name: &str,
            value: T,
        ) {
            let known = votes.entry(name.into()).or_insert(Some(value));
            *known = known.filter(|known| *known == value);
        }
        if claim.is_loose() && !claim.is_aside() {
            claim.tags.iter().for_each(|tag| vote(&mut self.groups, &tag.0, group));
            (!claim.hint.stem.is_empty())
                .then(|| vote(&mut self.columns, &claim.hint.stem, column));
        }
    }

    pub fn column(&self, claim: &Claim) -> Option<Column> {
        *self.columns.get(&claim.hint.stem)?
    }

    /// The part that its index stands for.
    pub fn group(&self, claim: &Claim) -> Option<usize> {
        *self.groups.get(claim.hint.index.as_ref()?)?
    }

    /// How far its tags point to this part, or below zero to another.
    pub fn pull(&self, claim: &Claim, group: usize) -> f64 {
        let pull = |(tag, weight): &(String, f64)| {
            Some(if (*self.groups.get(tag)?)? == group { *weight } else { -weight })
        };
        claim.tags.iter().filter_map(pull).sum()
    }
}

/// The x, y or z that a step's name usually has: the axis of a moment, and the direction of a distance.
fn letter_of(meaning: &Meaning) -> Option<usize> {
    use StepRole::*;
    match meaning.role {
        Arm | Centroid => meaning.arms.axis(),
        OwnMoment | SecondMoment | Gyration | ElasticModulus | PlasticModulus => {
            meaning.arms.axis().map(|axis| 1 - axis.min(1))
        }
        _ => None,
    }
}

impl Board<'_> {
    /// Whether a claim's name, or the shape of its working, suits a role.
    pub(super) fn suits(&self, claim: &Claim, role: StepRole) -> bool {
        let shape = claim.statement.working().next().map(|link| &link.exprs[0]);
        let whole = self.truth(StepId::Total(Column::A));
        claim.suggests(role)
            || match (role, shape) {
                (StepRole::Gyration, Some(Expr::Call(Function::Sqrt, _))) => true,
                (StepRole::Centroid, _) => self.is_a_mean(claim, whole),
                _ => false,
            }
    }

    /// Whether its working is something over about the figure's area.
    pub(super) fn is_a_mean(&self, claim: &Claim, whole: f64) -> bool {
        let power = self.power(StepId::Total(Column::A));
        claim.statement.working().any(|link| match &link.exprs[0] {
            Expr::Quotient(pair) => {
                let bottom = pair[1].eval::<f64>(&|_| None)
                    * claim.working_factor(power)
                    * self.layout.ratio;
                let is_written = |at: usize| claim_is_near(bottom, self.claims[at].value(power));
                let are_sums = pair.iter().all(|side| matches!(side, Expr::Sum(_)));
                are_sums
                    || claim_is_near(bottom, whole)
                    || self.holders(StepId::Total(Column::A)).any(is_written)
            }
            _ => false,
        })
    }

    /// Whether the letter in a claim's name is that of a step, if both have one.
    pub(super) fn has_its_letter(&self, claim: &Claim, id: StepId) -> Option<bool> {
        let meaning = id.meaning()?;
        let is_product = claim.is_a_product();
        let is_polar = claim.hint.stem.starts_with('j')
            || claim.named.and_then(StepId::meaning).is_some_and(|named| named.arms == Arms::Polar);
        match meaning.arms {
            Arms::Product => Some(is_product),
            Arms::Polar => Some(is_polar),
            _ if is_product => Some(false),
            _ => Some(claim.hint.letter.filter(|_| !self.has_own_axes)? == letter_of(meaning)?),
        }
    }

    /// How well all but its value suits a claim to a step; `None` rules it out.
    pub(super) fn preference(
        &self,
        at: usize,
        id: StepId,
        learnt: &LearntNames,
        fact: Option<Fact>,
    ) -> Option<f64> {
        let (claim, meaning) = (&self.claims[at], id.meaning()?);
        let (hint, suits) = (&claim.hint, self.suits(claim, meaning.role));
        let has_its_unit = claim.power.map(|power| power == self.power(id));
        let is_given_size = claim.is_bare()
            && fact == Some(Fact::Size)
            && (!suits || hint.stem.starts_with(['h', 'r', 'e', 'c', 'w', 'l']));
        let is_telling = has_its_unit == Some(true)
            || (hint.roles.is_empty() && (claim.figures > 2 || !claim.is_bare()))
            || (claim.figures > 3
                && !claim.suggests(StepRole::SecondMoment)
                && !claim.suggests(StepRole::Centroid));

        let is_the_mean = id.row().is_some()
            && claim.suggests(StepRole::Centroid)
            && hint.index.is_none()
            && self.is_a_mean(claim, self.truth(StepId::Total(Column::A)));
        let is_foreign = claim.statement.result().has_other_unit
            && !matches!(meaning.role, StepRole::Weight | StepRole::WeightMoment);
        let is_misnamed =
            self.is_called_a_result(at) && !(id.is_result() && suits) && self.layout.ratio == 1.0;
        if is_given_size
            || is_foreign
            || self.is_idle(claim, id)
            || is_the_mean
            || is_misnamed
            || (id.is(StepRole::Gyration) && claim.suggests(StepRole::Centroid) && hint.is_central)
            || (id.is(StepRole::Transfer) && id.row().is_some() && claim.statement.is_a_sum())
            || (id.is(StepRole::Transfer)
                && id.row().is_none()
                && claim.suggests(StepRole::OwnMoment)
                && hint.letter.is_some()
                && !hint.is_whole
                && hint.index.is_none())
            || (id.row().is_some() && hint.is_of_the_figure)
            || (!suits && (has_its_unit == Some(false) || !is_telling))
        {
            return None;
        }
        let mut score = 1.0
            + if suits {
                2.0
            } else if hint.roles.is_empty() {
                0.0
            } else {
                -0.6
            };
        score += if has_its_unit == Some(false) { -1.0 } else { 0.0 };
        match self.has_its_letter(claim, id) {
            // With both answers on the page, their letters say which is which.
            Some(false)
                if id.is_result()
                    && hint.letter.is_some()
                    && suits
                    && (claim.is_bare() || self.has_twin(at) || self.has_usual_letters()) =>
            {
                return None;
            }
            Some(false)
                if meaning.arms == Arms::Polar && hint.letter.is_some_and(|letter| letter < 2) =>
            {
                return None;
            }
            Some(false) if meaning.arms == Arms::Product && claim.suggests(StepRole::OwnMoment) => {
                return None;
            }
            Some(false)
                if claim.is_bare() && matches!(meaning.arms, Arms::Product | Arms::Polar) =>
            {
                score -= 2.0
            }
            Some(false) => score -= 1.2,
            Some(true) => score += 0.7,
            None => score += if meaning.arms == Arms::Y { 0.1 } else { 0.0 },
        }
        let is_named = claim.named == Some(id);
        score += match id {
            StepId::Row(group, column) => {
                let by_stem = learnt
                    .column(claim)
                    .map_or(0.0, |usual| if usual == column { 1.5 } else { -0.7 });
                let is_of_several = claim.is_sum_of_parts;
                if self.has_its_letter(claim, id) == Some(false) && learnt.pull(claim, group) < 0.0
                {
                    return None;
                }
                let by_index = if hint.is_whole || is_of_several {
                    -3.0
                } else if self.has_shared_index(at) {
                    0.7
                } else if self.is_called_a_result(at) {
                    -2.2
                } else {
                    0.0
                };
                let is_only_part = if self.layout.sheet.rows == 1 { -0.8 } else { 0.0 };
                by_stem + by_index + is_only_part + learnt.pull(claim, group)
            }
            _ if meaning.role == StepRole::SecondMoment
                && hint.is_central
                && meaning.about == About::Origin
                && hint.index.is_none()
                && claim.is_bare() =>
            {
                return None;
            }
            _ => {
                let is_sum = matches!(id, StepId::Total(_));
                let by_index = if learnt.group(claim).is_some() {
                    -1.5
                } else if self.has_shared_index(at) && !is_named {
                    -0.5
                } else if is_sum && meaning.role != StepRole::Measure && self.is_called_a_result(at)
                {
                    -2.0
                } else if is_sum && !hint.is_whole && claim.suggests(StepRole::OwnMoment) {
                    -0.3
                } else {
                    0.3
                };
                let by_datum = if meaning.about == About::Centroid || id.is_centroid() {
                    if hint.is_central { 0.5 } else { 0.1 }
                } else {
                    0.0
                };
                by_index
                    + by_datum
                    + if is_named { 0.6 } else { 0.0 }
                    + if is_sum == hint.is_whole { 0.1 } else { 0.0 }
            }
        };
        let is_taken = self.holders(id).any(|holder| {
            self.claims[holder].hint.stem != hint.stem
                || self.claims[holder].hint.index != hint.index
                || id.row().is_some()
        });
        Some(score - if is_taken && !claim.is_aside() { 1.3 } else { 0.0 })
    }

    /// With no product of inertia, Imax is only another name for Ixx or Iyy; with one, neither is it.
    pub(super) fn is_idle(&self, claim: &Claim, id: StepId) -> bool {
        id.meaning().is_some_and(|meaning| meaning.about == About::PrincipalAxes)
            && claim.named != Some(id)
            && (self.truth(StepId::Result(Quantity::Ixy)) == 0.0
                || (!self.has_own_axes && (claim.hint.letter.is_some() || claim.hint.is_central)))
    }

    /// Whether its index is a number, or is on another name too, as those of parts are.
    pub(super) fn has_shared_index(&self, at: usize) -> bool {
        let own = &self.claims[at].hint;
        let is_named = |index: &String| !index.starts_with(char::is_numeric);
        let is_mate = |other: &Claim| {
            other.hint.stem == own.stem
                && other.hint.index != own.index
                && other.hint.index.as_ref().is_some_and(is_named)
        };
        let is_of_parts = self.claims[at].is_sum_of_parts;
        !is_of_parts
            && own.index.as_ref().is_some_and(|index| {
                index.starts_with(char::is_numeric) || self.claims.iter().any(is_mate)
            })
    }

    /// Whether it has the name of a second moment or a centroid, and the page gives that name no other value.
    pub(super) fn is_called_a_result(&self, at: usize) -> bool {
        let own = &self.claims[at];
        let is_namesake = |other: &&Claim| {
            other.is_loose() && other.hint.stem == own.hint.stem && other.hint.index.is_none()
        };
        let is_other_value = |other: &Claim| {
            (other.value(1) / own.value(1)).abs().log10().fract().abs().min(0.5) > 0.01
        };
        let is_result = own.suggests(StepRole::SecondMoment)
            || (own.suggests(StepRole::Centroid) && own.hint.is_central);
        // A bare `I` may be a part's, where the whole's has another name.
        let is_explicit =
            own.named.is_some_and(StepId::is_result) || own.hint.is_whole || own.is_sum_of_parts;
        let is_outdone = self.claims[at..].iter().any(|later| {
            later.hint.stem != own.hint.stem
                && later.hint.roles == own.hint.roles
                && later.hint.letter.is_none_or(|letter| Some(letter) == own.hint.letter)
                && own.is_used_by(later)
                && own.hint.is_central
        });
        is_result
            && is_explicit
            && !is_outdone
            && own.hint.index.is_none()
            && own.power.is_none_or(|power| power != 3)
            && self.layout.sheet.rows > 1
            && !self.claims.iter().filter(is_namesake).any(is_other_value)
    }

    /// A result that is given again under its name goes where it went before, right or wrong.
    pub(super) fn place_repetitions(&mut self) -> bool {
        let mut has_placed = false;
        let is_named =
            |(_, claim): &(usize, &Claim)| claim.is_loose() && !claim.hint.stem.is_empty();
        for (at, claim) in self.claims.iter().enumerate().filter(is_named) {
            let is_same = |&other: &usize| {
                let (namesake, Some(id)) = (&self.claims[other], self.placed[other]) else {
                    return false;
                };
                id.is_result()
                    && (&namesake.hint.stem, &namesake.hint.index)
                        == (&claim.hint.stem, &claim.hint.index)
                    && claim.miss(namesake.value(self.power(id)), self.power(id), true).is_some()
            };
            // Working that is left as no result has its answer further down.
            let same = match claim.is_bare() {
                true => (0..at).rfind(is_same).or_else(|| {
                    (at + 1..self.claims.len()).find(is_same).filter(|_| self.placed[at].is_none())
                }),
                false if self.placed[at].is_some_and(StepId::is_result) => None,
                false => (at + 1..self.claims.len()).find(is_same),
            };
            let id = same.and_then(|other| self.placed[other]);
            if id.is_some() && self.placed[at] != id {
                (self.placed[at], has_placed) = (id, true);
            }
        }
        has_placed
    }

    /// Whether the distances placed so far show the writer's x and y to be the problem's.
    fn has_usual_letters(&self) -> bool {
        let agrees = |(claim, id): (&Claim, &Option<StepId>)| {
            self.has_its_letter(claim, id.filter(|id| id.is(StepRole::Arm))?)
        };
        let mut votes = self.claims.iter().zip(&self.placed).filter_map(agrees).peekable();
        votes.peek().is_some() && votes.all(|agrees| agrees)
    }

    /// Whether the page has the same name with the other axis's letter.
    fn has_twin(&self, at: usize) -> bool {
        let own = &self.claims[at].hint;
        self.claims.iter().any(|other| {
            other.hint.roles == own.roles
                && other.hint.letter.is_some()
                && other.hint.letter != own.letter
        })
    }

    /// Says whether any were placed.
    pub(super) fn place_lines_by_value(&mut self, facts: &[Option<Fact>]) -> bool {
        let has_repeated = self.place_repetitions();
        let targets = self.targets();
        let fits = |claim: &Claim| -> Vec<(StepId, Fit)> {
            let by_result =
                targets.iter().filter_map(|&id| Some((id, self.fit(claim, id, &self.reworked)?)));
            let Some(working) = claim.as_worked() else { return by_result.collect() };
            // Right working that comes to a wrong number is still that step.
            let by_working = targets.iter().filter_map(|&id| {
                Some((id, self.fit(working, id, &self.reworked).filter(|fit| fit.miss < 2e-3)?))
            });
            by_working.chain(by_result).collect()
        };
        let waiting = (0..self.claims.len())
            .filter(|&at| self.placed[at].is_none() && self.claims[at].is_loose());
        let waiting: Vec<(usize, Vec<(StepId, Fit)>)> =
            waiting.map(|at| (at, fits(&self.claims[at]))).collect();
        let (mut learnt, mut has_placed) = (LearntNames::of(self), has_repeated);
        // Those that can be only one thing teach what the names mean, for those that could be several.
        for lead in [1.0, 0.0] {
            for (at, fits) in &waiting {
                let score = |&(id, fit): &(StepId, Fit)| {
                    // A value that is only near a step's may be near it by chance.
                    let is_exact = fit.miss <= 1.5 * self.claims[*at].last_place() + 2e-4;
                    let nearness = if fit.standing == Standing::True { 0.2 } else { 0.0 }
                        - (100.0 * fit.miss).min(0.6)
                        - if is_exact { 0.0 } else { 1.4 };
                    Some((self.preference(*at, id, &learnt, facts[*at])? + nearness, id))
                };
                let mut scored: Vec<(f64, StepId)> =
                    fits.iter().filter(|_| self.placed[*at].is_none()).filter_map(score).collect();
                scored.sort_by(|a, b| b.0.total_cmp(&a.0));
                let Some(&(best, id)) = scored.first().filter(|best| best.0 >= LEAST_PREFERENCE)
                else {
                    continue;
                };
                if scored
                    .iter()
                    .find(|other| other.1 != id)
                    .is_none_or(|second| best - second.0 >= lead)
                {
                    (self.placed[*at], has_placed) = (Some(id), true);
                    learnt.learn(&self.claims[*at], id);
                }
            }
        }
        has_placed
    }
}

fn claim_is_near(value: f64, other: f64) -> bool {
    (value / other - 1.0).abs() < 0.02
}
