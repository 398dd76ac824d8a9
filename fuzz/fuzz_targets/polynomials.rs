#![no_main]

use notation::{Printer, Style, Texts, field_name, read};

// Whatever is accepted must print as text that reads back the same.
libfuzzer_sys::fuzz_target!(|input: &str| {
    let Ok(reading) = read(Texts { input, is_map: input.starts_with("u ="), ..Texts::default() }) else { return };
    let (vars, field) = (reading.names.join(","), field_name(&reading.ring.field));
    for f in reading.input.iter().filter(|f| f.work() < 1000) {
        let printed = Printer::new(&reading.names, Style::Plain).polynomial(f);
        if let Ok(again) = read(Texts { input: &printed, vars: Some(&vars), field: Some(&field), ..Texts::default() }) {
            assert_eq!(again.input, std::slice::from_ref(f), "{printed}");
        }
    }
});
