mod reading;
mod round_trip;

use notation::{Note, Printer, Style, Texts, field_name, read};

/// What was understood, as `field order [variables] polynomials`, with the keys of the warnings.
fn understood(texts: Texts) -> Result<(String, Vec<&'static str>), Note> {
    let reading = read(texts)?;
    let printer = Printer::new(&reading.names, Style::Plain);
    let polynomials: Vec<String> = reading.input.iter().map(|f| printer.polynomial(f).replace(' ', "")).collect();
    let (field, order) = (field_name(&reading.ring.field), reading.order.unwrap_or("-".into()));
    let summary = format!("{field} {order} [{}] {}", reading.names.join(" "), polynomials.join("; "));
    Ok((summary, reading.warnings.iter().map(|warning| warning.key).collect()))
}
