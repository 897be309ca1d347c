//! The number and its unit do not go together.
//!
//! The unit has the wrong power (mm² on a distance, mm³ on a second moment), or the number is
//! right for one unit and is given in another, or inches were taken for millimetres.
//!
//! ```text
//! written   ȳ = 36.61 cm
//! right     ȳ = 36.61 mm
//! ```
//!
//! An area is a length squared, a first moment a length cubed, and a second moment a length to
//! the fourth. So 1 cm⁴ is 10 000 mm⁴, not 10.

use super::{Case, Guess};
use crate::audit::align::cells::Cell;
use crate::number::Unit;

pub(in crate::audit) fn has_right_unit(cell: &Cell, power: i32) -> bool {
    cell.links.iter().filter_map(|link| link.unit).all(|unit| unit.1 == power)
}

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let power = case.step().dimension.length;
    if let Some((unit, written)) =
        case.written.cell.links.iter().filter_map(|link| link.unit).find(|unit| unit.1 != power)
    {
        let right = if power == 0 { "no unit of length".into() } else { unit.to_power(power) };
        return Some(Guess {
            words: format!("it is given in {}, but should have {right}", unit.to_power(written)),
            repeated: None,
        });
    }
    if case.step().dimension.is_angle() && case.is_right_times(1f64.to_degrees()) {
        return Guess::like("an angle in radians");
    }
    let stated = case.link().unit.or(case.written.cell.scale.unit).map(|unit| unit.0);
    let own = stated.or(case.overlay.problem.map(|problem| problem.unit))?;
    let is_metric = |unit: Unit| !matches!(unit, Unit::Inch | Unit::Foot);
    // Between metric units, a bare number is just as well a slip in the power of ten.
    let others = Unit::LENGTHS.into_iter().filter(|&other| {
        other != own && (case.link().unit.is_some() || !is_metric(other) || !is_metric(own))
    });
    for other in others {
        let ratio = other.measured_in(own)?;
        if case.is_right_times(ratio.powi(power).get())
            && (stated.is_some() || case.overlay.figures > 3 || other == Unit::Inch)
        {
            return Guess::like(format_args!(
                "a number in {} taken as {}",
                other.to_power(power),
                own.to_power(power)
            ));
        }
        let file_unit = case.overlay.problem.map(|problem| problem.unit);
        if power > 1 && Some(other) == file_unit && case.is_right_times(ratio.powi(power - 1).get())
        {
            return Guess::like(format_args!(
                "{} converted as if it were a length",
                other.to_power(power)
            ));
        }
    }
    None
}
