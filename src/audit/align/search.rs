//! Tries a page on the likely layouts, and keeps the best few.

use super::board::Standing;
use super::claim::{Claim, TOP_POWER, claims};
use super::datum::{Datum, datums, distance_column};
use super::known::Known;
use super::layout::{Layout, Plan, plans};
use super::placing::{Placed, placed};
use super::split::Pieces;
use super::tables::Heading;
use super::units::Units;
use crate::audit::interval::is_roughly;
use crate::audit::read::statement::{Form, Page};
use crate::audit::read::vocabulary::WrittenName;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::input::Problem;
use crate::solve::{Column, Quantity, StepId, StepRole, Worksheet};

/// Placing what is wrong is dear, so it is done for these few layouts alone.
const MOST_MENDED: usize = 4;
/// One slip early on leaves as much unexplained in the right layout as in its neighbours.
const WITHIN_REACH: f64 = 2.5;
/// Supposing that areas are in ratio must explain two numbers.
const COST_OF_RATIO: f64 = 1.1;
/// With more statements than this, only the problem's own split is tried, from a datum that is said.
const MOST_CLAIMS: usize = 3000;

/// What a writer may choose without saying so.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Freedom {
    /// The paper states the axes and the unit.
    OfSplit,
    OfEverything,
}

pub(crate) fn likeliest_units(
    page: &Page,
    problem: &Problem,
    sheet: &Worksheet,
    freedom: Freedom,
) -> Units {
    if freedom == Freedom::OfSplit || page.statements.len() > MOST_CLAIMS {
        return Units::as_stated(page, problem.unit);
    }
    let values = std::cell::OnceCell::new();
    let all_values = || {
        let layout =
            Layout::of(&Plan { split: None, datums: Vec::new(), cost: 0.0 }, problem, None);
        let facts = layout.map(|layout| Known::new(&layout).facts).unwrap_or_default();
        let sizes = facts
            .into_iter()
            .filter(|fact| fact.2 != super::known::Fact::OfParts && fact.1 > 0)
            .map(|fact| (fact.0, fact.1));
        let steps = sheet
            .steps
            .iter()
            .filter(|step| step.id.meaning().is_some() && !step.value.is_zero())
            .take(MOST_CLAIMS / 10);
        sizes
            .chain(steps.map(|step| (step.value.get(), step.dimension.length)))
            .filter(|value| (1..=TOP_POWER).contains(&value.1))
            .collect::<Vec<_>>()
    };
    Units::likeliest(page, problem.unit, |units| {
        let is_right = |claim: &&Claim| {
            let has_unit = claim.statement.result().unit.or(claim.statement.scale.unit).is_some();
            let could_be = |power: i32| {
                claim.hint.roles.is_empty()
                    || (power == 1)
                        == (claim.suggests(StepRole::Arm) || claim.suggests(StepRole::Gyration))
                    || sheet.symbols.kind.power() == 1
            };
            let is_right = |value: f64, power: i32| {
                could_be(power) && claim.miss(value, power, false).is_some()
            };
            let is_worked_so = |value: f64, power: i32| {
                power == 1
                    && claim.statement.working().any(|link| {
                        link.worked_in.is_none()
                            && link
                                .numbers()
                                .iter()
                                .filter(|number| {
                                    (number.get() * claim.working_factor(1) / value - 1.0).abs()
                                        < 1e-6
                                })
                                .count()
                                > 0
                    })
            };
            values.get_or_init(all_values).iter().any(|&(value, power)| {
                if has_unit { is_worked_so(value, power) } else { is_right(value, power) }
            })
        };
        claims(page, sheet.symbols, &problem.axes, units).iter().filter(is_right).count()
    })
}

/// For each axis.
fn likely_datums(
    page: &Page,
    claims: &[Claim],
    problem: &Problem,
    freedom: Freedom,
) -> Result<Vec<Vec<Datum>>, Diagnostics> {
    let of_axis = |axis: usize| {
        let heading = distance_column(page, claims, axis).map(|column| &page.columns[column].0);
        let said = heading.and_then(|heading| WrittenName::of(&heading.text).qualifier);
        // Words that name the other axis's side say nothing of this one.
        let said = said.filter(|words| words.axis().is_none_or(|own| own == axis.min(1)));
        let mut lines = datums(problem, axis, said.as_ref(), page.form != Form::Keyed);
        if said.is_none() && freedom == Freedom::OfSplit {
            lines.truncate(1);
        }
        match heading.filter(|_| lines.is_empty()) {
            Some(heading) => {
                let message = "distances from a side can be checked only for a figure with known edges, in numbers";
                let hint = "measure from the problem's origin, or audit the table alone";
                Err(Diagnostics::one(
                    &page.source,
                    Diagnostic::error(heading.span, message).hint(hint),
                ))
            }
            None => Ok(lines),
        }
    };
    (0..if problem.is_flat { 2 } else { 3 }).map(of_axis).collect()
}

/// The best first. `sheet` is the problem's own.
pub(crate) fn likeliest_boards<'a>(
    page: &'a Page,
    claims: &'a [Claim<'a>],
    headings: &[Heading],
    problem: &Problem,
    sheet: &Worksheet,
    freedom: Freedom,
) -> Result<Vec<Placed<'a>>, Diagnostics> {
    let datums = likely_datums(page, claims, problem, freedom)?;
    let place = |layout: Layout| placed(page, claims, headings, layout, None);
    let plain = Plan {
        split: None,
        datums: datums.iter().map(|lines| lines[0].clone()).collect(),
        cost: 0.0,
    };
    let has_only_results = claims.iter().all(|claim| claim.is_firm);
    if let Some(first) = Layout::of(&plain, problem, None).map(place) {
        let is_all_true = first.board.standings.iter().all(|&standing| standing == Standing::True);
        if (is_all_true && first.cost() < 0.3) || has_only_results || claims.len() > MOST_CLAIMS {
            return Ok(vec![first.mended(headings)]);
        }
    }
    let [xbar, ybar] = [Quantity::Xbar, Quantity::Ybar].map(|bar| sheet.result(bar));
    let pieces = Pieces::of(problem, problem.locate(xbar, ybar));
    let columns: Vec<Option<Column>> =
        headings.iter().map(|heading| heading.is_firm.then(|| heading.meanings[0])).collect();
    let rows = page.rows.chunk_by(|a, b| a.1 == b.1).next().map(<[_]>::len);
    let mut tried: Vec<(f64, Placed, Plan)> = Vec::new();
    for plan in plans(problem, sheet, &pieces, &datums, claims, &columns, rows) {
        let Some(apart) = Layout::of(&plan, problem, Some(&pieces)) else { continue };
        let together = apart.with_like_parts_together();
        for layout in [apart].into_iter().chain(together) {
            let first = place(layout.clone());
            let ratio =
                first.board.likely_ratio(headings).filter(|_| freedom == Freedom::OfEverything);
            let in_ratio = ratio
                .map(|ratio| place(Layout { ratio, cost: layout.cost + COST_OF_RATIO, ..layout }));
            let supported =
                [first].into_iter().chain(in_ratio).filter(|placed| is_datum_shown(placed, &plan));
            tried.extend(supported.map(|placed| (placed.cost(), placed, plan.clone())));
        }
    }
    tried.sort_by(|a, b| a.0.total_cmp(&b.0));
    let least = tried.first().map_or(0.0, |best| best.0);
    let near = tried.into_iter().take(MOST_MENDED).filter(|other| other.0 <= least + WITHIN_REACH);
    let mut mended: Vec<(f64, Placed, Plan)> = near
        .map(|(_, placed, plan)| (placed.mended(headings), plan))
        .map(|(placed, plan)| (placed.cost(), placed, plan))
        .collect();
    mended.sort_by(|a, b| a.0.total_cmp(&b.0));
    let least = mended.first().map_or(0.0, |best| best.0);
    let near = mended.into_iter().filter(|other| other.0 <= least + 1.0);
    Ok(near
        .map(|(_, placed, plan)| in_the_writers_order(placed, &plan, problem, &pieces))
        .collect())
}

/// One distance could be from anywhere, so an unsaid datum needs two on the page, or the only one.
/// If all but one would be the same from the origin, and nothing but the centroid is found, that
/// one is likelier a slip than a sign of the datum.
fn is_datum_shown(placed: &Placed, plan: &Plan) -> bool {
    let board = &placed.board;
    let is_shown = |datum: &Datum| {
        let is_distance = |id: &&StepId| {
            id.row().is_some() && id.column().and_then(Column::axis) == Some(datum.line.axis)
        };
        let distances: Vec<f64> =
            board.placed.iter().flatten().filter(is_distance).map(|&id| board.truth(id)).collect();
        let (factor, at) = datum.frame();
        let moved =
            distances.iter().filter(|&&own| !is_roughly(at + factor * own, own.abs())).count();
        let has_more_to_go_by =
            board.placed.iter().flatten().any(|id| id.is(StepRole::SecondMoment))
                || board
                    .claims
                    .iter()
                    .any(|claim| claim.statement.paragraph > 0 || claim.qualifier.is_some());
        let is_one_slip = moved == 1 && distances.len() > 1 && !has_more_to_go_by;
        let is_in_working = board.claims.iter().any(|claim| claim.is_loose() && !claim.is_bare());
        let has_moments = board.page.rows.len() > 1 && distances.is_empty();
        let has_enough =
            is_in_working || has_moments || distances.len() >= board.layout.groups.len().min(2);
        datum.is_said || datum.line.is_the_origin() || (has_enough && !is_one_slip)
    };
    plan.datums.iter().all(is_shown)
}

/// The writer's own pieces are numbered, and judged, in the order in which they are written.
fn in_the_writers_order<'a>(
    mut placed: Placed<'a>,
    plan: &Plan,
    problem: &Problem,
    pieces: &Pieces,
) -> Placed<'a> {
    let (board, Some(split)) = (&mut placed.board, &plan.split) else { return placed };
    let first_written = |group: &usize| {
        board
            .placed
            .iter()
            .position(|id| id.and_then(StepId::row) == Some(*group))
            .unwrap_or(usize::MAX)
    };
    let mut groups: Vec<usize> = (0..board.layout.groups.len()).collect();
    groups.sort_by_key(first_written);
    let order: Vec<usize> =
        groups.iter().flat_map(|&group| board.layout.groups[group].clone()).collect();
    let plan = Plan { split: Some(order.iter().map(|&row| split[row]).collect()), ..plan.clone() };
    if let Some(layout) = Layout::of(&plan, problem, Some(pieces)) {
        let moved = |rows: &Vec<usize>| {
            rows.iter().filter_map(|row| order.iter().position(|old| old == row)).collect()
        };
        let groups = board.layout.groups.iter().map(moved).collect();
        board.move_to(Layout {
            groups,
            ratio: board.layout.ratio,
            cost: board.layout.cost,
            ..layout
        });
    }
    placed
}
