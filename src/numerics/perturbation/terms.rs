//! The terms of one degree in a polynomial. A derivative does not depend on the order of its inputs, so only sorted
//! lists of inputs are stored.

use nalgebra::DMatrix;

/// Every sorted list of `degree` of the first `inputs` inputs, in the order of [`place`].
pub fn sorted(inputs: usize, degree: usize) -> Vec<Vec<usize>> {
    if degree == 0 {
        return vec![Vec::new()];
    }
    let ending_in = |last: usize| {
        sorted(last + 1, degree - 1).into_iter().map(move |mut list| {
            list.push(last);
            list
        })
    };
    (0..inputs).flat_map(ending_in).collect()
}

/// The column for up to three inputs in any order. It does not depend on how many inputs there are, so the terms in
/// the states alone come first.
pub fn place(by: &[usize]) -> usize {
    match *by {
        [] => 0,
        [a] => a,
        [a, b] => a.max(b) * (a.max(b) + 1) / 2 + a.min(b),
        [a, b, c, ..] => {
            let (low, high) = (a.min(b).min(c), a.max(b).max(c));
            high * (high + 1) * (high + 2) / 6 + place(&[low, a + b + c - low - high])
        }
    }
}

/// The column of `by` in a table that has one for every order of the inputs.
pub fn full_place(by: &[usize], inputs: usize) -> usize {
    by.iter().fold(0, |place, input| place * inputs + input)
}

/// Such a table for the first `inputs` inputs, from one that has only sorted lists.
pub fn unfolded(table: &DMatrix<f64>, inputs: usize, degree: usize) -> DMatrix<f64> {
    let digits = |full: usize| [full % inputs, full / inputs % inputs, full / inputs / inputs];
    let places: Vec<_> = (0..inputs.pow(degree as u32)).map(|full| place(&digits(full)[..degree])).collect();
    table.select_columns(&places)
}
