//! The one error type: a sentence for the person who gave the input.

/// Why a request was refused. Its text names the cause.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(crate) String);

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Builds an [`Error`] from a format string.
macro_rules! error {
    ($($argument:tt)*) => { $crate::error::Error(format!($($argument)*)) };
}

/// Returns an [`Error`] unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($argument:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::error!($($argument)*).into());
        }
    };
}

pub(crate) use {ensure, error};

/// A user's text in quotation marks, cut short enough to sit in a message.
pub(crate) fn quote(text: &str) -> String {
    let head: String = text.trim().chars().take(24).collect();
    let cut = if head.len() < text.trim().len() { "…" } else { "" };
    format!("“{head}{cut}”")
}

/// Refuses a count outside its stated range.
pub(crate) fn within(name: &str, value: usize, least: usize, most: usize) -> Result<()> {
    ensure!((least..=most).contains(&value), "{name} must be from {least} to {most}, not {value}.");
    Ok(())
}
