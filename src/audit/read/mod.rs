//! Turns hand work into statements: a name, a chain of links, a unit and a place.

pub(crate) mod chain;
pub(crate) mod qualifier;
pub(crate) mod statements;
pub(crate) mod table;
pub(crate) mod vocabulary;
