//! Places a whole page on one layout, and says what is left unexplained.

use std::collections::BTreeSet;

use super::board::{Board, Standing};
use super::claim::Claim;
use super::known::{Fact, Known};
use super::layout::Layout;
use super::tables::Heading;
use super::wrong::{BUDGET, Mender};
use crate::audit::read::statement::{Form, Page};
use crate::solve::{About, Column, Quantity, StepId, StepRole, asked};

/// A page has a few slips at most; past this many, the rest of it is left as it is.
const MOST_MOVES: usize = 16;
const MOST_ROUNDS: usize = 20;

/// A board, with what each claim states if it is no step.
pub(crate) struct Placed<'a> {
    pub board: Board<'a>,
    pub known: Known,
    facts: Vec<Option<Fact>>,
}

/// By value alone. `rows` gives each row's group, where that is not to be found.
pub(crate) fn placed<'a>(
    page: &'a Page,
    claims: &'a [Claim<'a>],
    headings: &[Heading],
    layout: Layout,
    rows: Option<Vec<Option<usize>>>,
) -> Placed<'a> {
    let needs_facts = |claim: &Claim| {
        claim.statement.column().map_or(!claim.is_firm, |column| !headings[column].is_firm)
    };
    let known = if claims.iter().any(needs_facts) { Known::new(&layout) } else { Known::default() };
    let fact = |claim: &Claim| {
        known.stated_by(Some(claim).filter(|claim| needs_facts(claim))?).map(|fact| fact.2)
    };
    let facts = claims.iter().map(fact).collect();
    let mut board = Board::empty(page, claims, layout);
    match rows {
        Some(rows) => board.group_of_row = rows,
        None => board.match_rows(headings),
    }
    board.place_firm_columns(headings);
    for (at, claim) in claims.iter().enumerate().filter(|(_, claim)| claim.is_firm) {
        let named = claim.named.filter(|&id| board.layout.sheet.find(id).is_some());
        // One who works half the figure calls that half's sums by the whole's names.
        let as_sum = |id: StepId| {
            let meaning = id.meaning().filter(|_| board.layout.ratio != 1.0)?;
            let sum = StepId::Total(Column::with(meaning.role, meaning.arms, meaning.about)?);
            board.fit(claim, sum, &board.reworked).map(|_| sum)
        };
        board.placed[at] = named.and_then(as_sum).or(named);
    }
    let mut placed = Placed { board, known, facts };
    placed.settle(headings);
    placed
}

impl Placed<'_> {
    fn settle(&mut self, headings: &[Heading]) {
        let (claims, facts) = (self.board.claims, &self.facts);
        let is_size = |at: usize| facts[at] == Some(Fact::Size) && claims[at].is_bare();
        for _ in 0..MOST_ROUNDS {
            self.board.rework();
            // A column that fits in part may fit another meaning in full once more is placed.
            let board = &mut self.board;
            if !(board.place_columns_by_value(headings, &is_size, true)
                || board.place_lines_by_value(facts)
                || board.place_columns_by_value(headings, &is_size, false))
            {
                break;
            }
        }
    }

    /// Also places what is wrong.
    pub fn mended(mut self, headings: &[Heading]) -> Self {
        let mut budget = BUDGET;
        self.board.place_centroids_under_distances(headings);
        self.settle(headings);
        for _ in 0..MOST_MOVES {
            if self.board.standings.iter().all(|&standing| standing != Standing::Wrong) {
                break;
            }
            let mender = Mender { board: &self.board, facts: &self.facts, headings };
            match mender.best_move(&mut budget) {
                Some(moved) => {
                    moved.into_iter().for_each(|(at, id)| self.board.placed[at] = Some(id))
                }
                None if self.board.place_a_column_by_name(headings) => {}
                None => break,
            }
            self.settle(headings);
        }
        self.place_restatements();
        self.board.place_repetitions();
        self.hold_answers_to_the_question();
        self.board.rework();
        self
    }

    /// A result that is given again under the same name, and is a little different, is miscopied.
    fn place_restatements(&mut self) {
        let board = &mut self.board;
        for (at, claim) in board
            .claims
            .iter()
            .enumerate()
            .filter(|(_, claim)| claim.is_loose() && !claim.is_aside())
        {
            let is_same = |&earlier: &usize| {
                let (other, Some(id)) = (&board.claims[earlier], board.placed[earlier]) else {
                    return false;
                };
                let times = (claim.value(board.power(id)) / other.value(board.power(id))).log10();
                let is_alike = times.abs() < 0.3 || (times - times.round()).abs() < 3e-3;
                let is_its_answer = earlier + 1 == at && other.statement.result().numeral.is_none();
                let is_namesake = other.hint.stem == claim.hint.stem
                    && other.hint.index == claim.hint.index
                    && !claim.hint.stem.is_empty();
                id.is_result()
                    && is_namesake
                    && claim.is_bare()
                    && ((is_alike && claim.qualifier.is_none()) || is_its_answer)
                    && (self.facts[at].is_none()
                        || claim
                            .miss(other.value(board.power(id)), board.power(id), true)
                            .is_some())
            };
            if board.placed[at].is_none() {
                board.placed[at] = (0..at).rfind(is_same).and_then(|earlier| board.placed[earlier]);
            }
        }
    }

    /// One who finds the centroid and ends with the moment about the base has not finished, unless
    /// that is what is asked, or the writer says that it is what is meant.
    fn hold_answers_to_the_question(&mut self) {
        let board = &mut self.board;
        let Some(problem) = board.layout.problem.clone() else { return };
        let is_asked = |quantity: Quantity| {
            asked(&problem).iter().any(|group| group.quantities.contains(&quantity))
        };
        for (at, claim) in board
            .claims
            .iter()
            .enumerate()
            .filter(|(_, claim)| claim.is_loose() && !claim.is_aside())
        {
            let Some(id @ StepId::Result(quantity)) = board.placed[at] else { continue };
            let meaning = quantity.meaning();
            let (Some(central), Some(axis)) =
                (Quantity::with(meaning.role, meaning.arms, About::Centroid), meaning.arms.axis())
            else {
                continue;
            };
            let has = |quantity: Quantity| board.placed.contains(&Some(StepId::Result(quantity)));
            let words = [
                &claim.statement.label,
                &claim.statement.remark,
                &claim.statement.heading,
                &claim.statement.name.text,
            ]
            .map(|words| words.to_lowercase())
            .join(" ");
            let is_said = ["base", "bottom", "top", "edge", "origin", "axis", "about"]
                .iter()
                .any(|word| words.contains(word))
                && !claim.hint.is_central
                && !words.contains("centroid");
            let is_unfinished = meaning.role == StepRole::SecondMoment
                && meaning.about == About::Origin
                && is_asked(central)
                && !is_asked(quantity)
                && !has(central);
            let is_meant_as_central = claim.hint.is_central
                || has(Quantity::CENTROID[axis])
                || board.page.form != Form::Text;
            if is_unfinished
                && is_meant_as_central
                && !is_said
                && claim.hint.index.is_none()
                && claim.named != Some(id)
            {
                board.placed[at] = Some(StepId::Result(central));
            }
        }
    }

    /// How often one index is taken for two parts, two numbers for one part, or one stem for two columns.
    fn incoherence(&self) -> f64 {
        let (mut parts, mut columns) = (BTreeSet::new(), BTreeSet::new());
        for (claim, id) in self
            .board
            .claims
            .iter()
            .zip(&self.board.placed)
            .filter(|(claim, _)| claim.is_loose() && !claim.is_aside())
        {
            if let (Some(index), Some(StepId::Row(group, column))) = (&claim.hint.index, id) {
                parts.insert((index, *group));
                columns.insert((&claim.hint.stem, column.role()));
            }
        }
        let indices: BTreeSet<&String> = parts.iter().map(|pair| pair.0).collect();
        let stems: BTreeSet<&String> = columns.iter().map(|pair| pair.0).collect();
        let numbered: Vec<usize> = parts
            .iter()
            .filter(|pair| {
                pair.0.starts_with(char::is_numeric) && self.board.layout.groups[pair.1].len() == 1
            })
            .map(|pair| pair.1)
            .collect();
        let shared = numbered.len() - numbered.iter().collect::<BTreeSet<_>>().len();
        (parts.len() - indices.len()) as f64
            + 0.7 * shared as f64
            + 0.3 * (columns.len() - stems.len()) as f64
    }

    /// What the page costs to explain in this way: 1 for each number that is wrong or fits nothing.
    pub fn cost(&self) -> f64 {
        let board = &self.board;
        let mut is_given = vec![false; board.layout.truth.len()];
        let mut cost = board.layout.cost;
        for (at, claim) in board.claims.iter().enumerate() {
            let is_restated = board.placed[at]
                .filter(|id| id.row().is_some() && claim.is_loose())
                .is_some_and(|id| {
                    board
                        .layings(at, id)
                        .iter()
                        .all(|laying| std::mem::replace(&mut is_given[laying.step], true))
                });
            let own = match (board.placed[at], board.standings[at], self.facts[at]) {
                (Some(id), Standing::True, _)
                    if id.column().is_some_and(|column| column.axis().is_some())
                        && board.truth(id) * claim.value(1) < 0.0 =>
                {
                    0.6
                }
                (Some(_), Standing::True, _) => {
                    if is_restated {
                        0.25
                    } else {
                        0.0
                    }
                }
                (Some(_), Standing::Follows, _) => 0.1,
                (None, _, Some(Fact::Size)) => 0.3,
                (None, _, Some(_)) => 0.7,
                _ => 1.0,
            };
            cost += if claim.is_aside() { 0.1 * own } else { own };
        }
        // A table leaves no part out, but lines may work one in passing.
        let mut is_attended = vec![false; board.layout.groups.len()];
        board
            .placed
            .iter()
            .flatten()
            .filter_map(|id| id.row())
            .for_each(|group| is_attended[group] = true);
        let left_out = is_attended.iter().filter(|&&is_attended| !is_attended).count() as f64;
        let has_rows = is_attended.contains(&true);
        let each = match (board.page.rows.is_empty(), &board.layout.own_split) {
            (true, None) if has_rows => 0.6,
            (true, Some(_)) if has_rows => 1.2,
            (true, _) => 0.05,
            (false, None) => 1.4,
            // With pieces to spare, some split has nearly any row in it.
            (false, Some(_)) if left_out > 1.0 || board.page.rows.len() < 2 => f64::from(u16::MAX),
            (false, Some(_)) => 2.2,
        };
        // Any figure of one row could be called two halves.
        let is_idle = board.layout.own_split.is_some() && board.layout.groups.len() == 1;
        cost + f64::from(u8::from(is_idle)) + left_out * each + self.incoherence()
    }
}
