//! The one error type. Each message is a whole sentence that a reader can act on.

/// Why Ample could not answer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A parameter is unknown, malformed, out of range, or at odds with another.
    #[error("{0}")]
    Input(String),
    /// The inputs are valid, but the model has no equilibrium for them.
    #[error("{0}")]
    NoSolution(String),
    /// The solver gave up before it met its tolerance.
    #[error("{0}")]
    NotConverged(String),
    /// A file or a series cannot be used.
    #[error("{name}: {cause}")]
    Data {
        /// The file or series.
        name: String,
        /// What is wrong with it.
        cause: String,
    },
}

impl Error {
    pub(crate) fn data(name: &str, cause: impl ToString) -> Self {
        Self::Data { name: name.to_owned(), cause: cause.to_string() }
    }
}

/// A result whose error is [`Error`].
pub type Result<T> = std::result::Result<T, Error>;
