//! Numbers as a reader sees them: thousands separated, and a true minus.

/// `value` to `decimals` places: "−1,234.5".
pub fn number(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let is_zero = digits.bytes().all(|digit| matches!(digit, b'0' | b'.'));
    let mut text = String::from(if value < 0.0 && !is_zero { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && index < whole && (whole - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `value` to at most `decimals` places: "2.5" rather than "2.50".
pub fn trimmed(value: f64, decimals: usize) -> String {
    let text = number(value, decimals);
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

/// How many decimal places show `digits` significant digits of `value`, up to twelve.
pub fn decimals_for(value: f64, digits: i32) -> usize {
    (0..12).find(|places| value.abs() * 10.0_f64.powi(*places) >= 10.0_f64.powi(digits - 1)).unwrap_or(12)
        as usize
}

/// Puts a plus before a positive number that has been written out.
pub fn with_sign(text: String) -> String {
    let positive = !text.starts_with('−') && text.bytes().any(|digit| (b'1'..=b'9').contains(&digit));
    if positive { format!("+{text}") } else { text }
}

/// A spread: "+5.3 bp".
pub fn spread(value_bp: f64) -> String {
    format!("{}\u{a0}bp", with_sign(trimmed(value_bp, 1)))
}

/// An amount in billions: "$1,505 bn".
pub fn billions(value_bn: f64) -> String {
    format!("${}\u{a0}bn", number(value_bn, usize::from(value_bn.abs() < 9.95))).replace("$−", "−$")
}

/// An amount in trillions: "$15.8 tn".
pub fn trillions(value_bn: f64) -> String {
    format!("${}\u{a0}tn", number(value_bn / 1000.0, 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_separators_a_true_minus_and_no_negative_zero() {
        assert_eq!(number(-1234567.891, 1), "−1,234,567.9");
        assert_eq!(number(999.96, 1), "1,000.0");
        assert_eq!(number(-0.004, 2), "0.00");
        assert_eq!([trimmed(100.0, 2), trimmed(2.5, 2)], ["100", "2.5"]);
        assert_eq!([spread(-0.01), spread(65.0)], ["0\u{a0}bp", "+65\u{a0}bp"]);
    }
}
