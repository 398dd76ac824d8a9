#![no_main]

use notation::{Texts, order_name, read, read_order};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let reading = read(Texts { input: "(x + y + 1)^3", ..Texts::default() }).unwrap();
    if let Ok(order) = read_order(text, &reading.names) {
        order_name(&order);
        // In a monomial order, 1 is the least monomial.
        let f = reading.input[0].in_ring(&reading.ring.with_order(order));
        assert!(f.terms().len() == 10 && f.terms()[9].monomial.is_one());
    }
});
