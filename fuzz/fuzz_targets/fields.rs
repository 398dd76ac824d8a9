#![no_main]

use notation::{Texts, field_name, read};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let over = |field| read(Texts { input: "(x - 1)^2", field: Some(field), ..Texts::default() });
    if let Ok(reading) = over(text) {
        assert_eq!(over(&field_name(&reading.ring.field)).unwrap().ring.field, reading.ring.field);
    }
});
