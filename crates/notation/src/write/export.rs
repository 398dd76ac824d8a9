//! An ideal as the input of another system, ending in the call that computes its reduced basis.

use std::rc::Rc;

use algebra::field::{Kind, Parameters};
use algebra::order::TieBreak;
use algebra::{Polynomial, Ring, Scalar};

use crate::names::{greek_letter, spelled, unused_name};
use crate::note::Note;
use crate::write::{Printer, Style, field_name, field_symbol, order_name};

/// Singular and msolve take only the primes below this.
const PRIME_BOUND: u64 = 1 << 31;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum System {
    Sage,
    Singular,
    Macaulay2,
    SymPy,
    Msolve,
}

impl System {
    fn name(self) -> &'static str {
        match self {
            Self::Sage => "Sage",
            Self::Singular => "Singular",
            Self::Macaulay2 => "Macaulay2",
            Self::SymPy => "SymPy",
            Self::Msolve => "msolve",
        }
    }
}

struct Problem<'a> {
    ring: &'a Ring,
    polynomials: &'a [Polynomial],
    names: Vec<String>,
    parameters: Vec<String>,
}

/// Refused where the system lacks the field or the order.
pub fn export(system: System, ring: &Ring, names: &[String], polynomials: &[Polynomial]) -> Result<String, Note> {
    let mut spellings: Vec<String> = Vec::new();
    let parameters = ring.field.parameters();
    for name in names.iter().chain(parameters.iter().flat_map(|own| &own.names)) {
        // `lambda` is a keyword in Python, and `I` the imaginary unit.
        let name = spelled(name).replace("lambda", "lamda");
        let name = if system == System::Macaulay2 { macaulay2_name(name) } else { name };
        spellings.push(unused_name(&[&name], &[spellings.as_slice(), &["I".into()]].concat()));
    }
    let problem = Problem { ring, polynomials, parameters: spellings.split_off(names.len()), names: spellings };
    // The systems have parameters only over a prime field, and π is none.
    let is_plain = |own: &Rc<Parameters>| own.ring.field.generator().is_none() && own.free().len() == own.names.len();
    let written = match system {
        _ if !parameters.is_none_or(is_plain) => None,
        System::Sage => problem.sage(),
        System::Singular => problem.singular(),
        System::Macaulay2 => problem.macaulay2(),
        System::SymPy => problem.sympy(),
        System::Msolve => problem.msolve(),
    };
    written.ok_or_else(|| {
        Note::new("unsupported.export")
            .with("system", system.name())
            .with(
                "field",
                if parameters.is_some() { field_symbol(&ring.field, Style::Plain) } else { field_name(&ring.field) },
            )
            .with("order", order_name(&ring.order))
    })
}

/// Macaulay2 protects some two thousand words, but almost none that ends in a digit. `_` is an operator there.
fn macaulay2_name(name: String) -> String {
    const PROTECTED: [&str; 8] = ["zeta", "chi", "pi", "Gamma", "atan2", "expm1", "size2", "utf8"];
    let name = name.replace('_', "");
    let is_word =
        name.len() > 1 && name.ends_with(char::is_alphabetic) && greek_letter(&name).is_none() && name != "lamda";
    if is_word || PROTECTED.contains(&name.as_str()) { name + "0" } else { name }
}

impl Problem<'_> {
    fn fresh(&self, preferred: &str) -> String {
        unused_name(&[preferred], &[&self.names[..], &self.parameters].concat())
    }

    fn root_name(&self) -> String {
        self.fresh(if self.ring.field.radicand() == Some(&(-1).into()) { "i" } else { "s" })
    }

    fn printer(&self, style: Style) -> Printer<'_> {
        Printer { parameter_names: Some(&self.parameters), ..Printer::new(&self.names, style) }
    }

    fn list(&self, separator: &str) -> String {
        let root = self.root_name();
        let printer = self.printer(Style::Plain).naming_root(&root);
        self.polynomials.iter().map(|f| printer.polynomial(f)).collect::<Vec<_>>().join(separator)
    }

    /// The system's name for lex, grlex or grevlex, if the order is one of them.
    fn order<'n>(&self, [lex, grlex, grevlex]: [&'n str; 3]) -> Option<&'n str> {
        self.ring.order.weights().is_empty().then_some(match self.ring.order.tie_break() {
            TieBreak::Lex => lex,
            TieBreak::Grlex => grlex,
            TieBreak::Grevlex => grevlex,
        })
    }

    /// Each row of weights, if all are integers.
    fn weight_rows(&self) -> Option<Vec<String>> {
        let integer = |weight: &Scalar| weight.as_rational().filter(|q| q.is_int()).map(ToString::to_string);
        self.ring
            .order
            .weights()
            .iter()
            .map(|row| Some(row.iter().map(integer).collect::<Option<Vec<_>>>()?.join(",")))
            .collect()
    }

    fn sage(&self) -> Option<String> {
        let (base, ring) = (self.fresh("K"), self.fresh("R"));
        let field = match self.ring.field.kind() {
            Kind::Quadratic(d) => format!("{base}.<{}> = QuadraticField({d})", self.root_name()),
            Kind::Galois(_) => format!("{base}.<a> = {}", field_name(&self.ring.field)),
            Kind::Rationals | Kind::Prime(_) => format!("{base} = {}", field_name(&self.ring.field)),
            Kind::Functions(_) => {
                let (own, names, numbers) = (self.fresh("P"), self.parameters.join(","), field_name(&self.ring.field));
                format!("{own}.<{names}> = PolynomialRing({numbers}, {})\n{base} = Frac({own})", self.parameters.len())
            }
        };
        let (names, order) = (self.names.join(","), self.order(["lex", "deglex", "degrevlex"])?);
        let ring_line = format!("{ring}.<{names}> = PolynomialRing({base}, {}, order=\"{order}\")", self.names.len());
        let ideal = self.fresh("J");
        Some(format!("{field}\n{ring_line}\n{ideal} = {ring}.ideal([{}])\n{ideal}.groebner_basis()\n", self.list(", ")))
    }

    fn singular(&self) -> Option<String> {
        let root = self.root_name();
        let (ground, minimal) = match self.ring.field.kind() {
            Kind::Rationals => ("0".to_string(), String::new()),
            Kind::Quadratic(d) => (format!("(0,{root})"), format!("minpoly = {root}^2-({d});\n")),
            Kind::Prime(p) => (Some(p).filter(|p| **p < PRIME_BOUND)?.to_string(), String::new()),
            Kind::Galois(field) => (format!("({},a)", field.size()), String::new()),
            Kind::Functions(_) => {
                let p = Some(self.ring.field.characteristic()).filter(|p| *p < PRIME_BOUND)?;
                (format!("({p},{})", self.parameters.join(",")), String::new())
            }
        };
        let rows = self.weight_rows()?;
        let order = match self.order(["lp", "Dp", "dp"]) {
            Some(order) => order.to_string(),
            None if order_name(&self.ring.order).starts_with("matrix") && rows.len() == self.names.len() => {
                format!("M({})", rows.join(","))
            }
            None => format!("({}lp)", rows.iter().map(|row| format!("a({row}),")).collect::<String>()),
        };
        let (ring, ideal, names) = (self.fresh("R"), self.fresh("J"), self.names.join(","));
        Some(format!(
            "ring {ring} = {ground},({names}),{order};\n{minimal}option(redSB);\nideal {ideal} = {};\nsimplify(std({ideal}), 1);\n",
            self.list(",\n  ")
        ))
    }

    fn macaulay2(&self) -> Option<String> {
        let root = self.root_name();
        let field = match self.ring.field.kind() {
            Kind::Quadratic(d) => format!("toField(QQ[{root}]/({root}^2-({d})))"),
            Kind::Prime(p) => format!("ZZ/{p}"),
            Kind::Rationals | Kind::Galois(_) => field_name(&self.ring.field),
            Kind::Functions(_) => match self.ring.field.characteristic() {
                0 => format!("frac(QQ[{}])", self.parameters.join(",")),
                p => format!("frac(ZZ/{p}[{}])", self.parameters.join(",")),
            },
        };
        let weights: String = self.weight_rows()?.iter().map(|row| format!("Weights=>{{{row}}},")).collect();
        let order = self.order(["Lex", "GLex", "GRevLex"]).map_or(format!("{{{weights}Lex}}"), str::to_string);
        let (base, ring, ideal, names) = (self.fresh("K"), self.fresh("R"), self.fresh("J"), self.names.join(","));
        Some(format!(
            "{base} = {field}\n{ring} = {base}[{names},MonomialOrder=>{order}]\n{ideal} = ideal({})\nprint toString gens gb {ideal}\n",
            self.list(", ")
        ))
    }

    fn sympy(&self) -> Option<String> {
        let domain = match self.ring.field.kind() {
            Kind::Rationals => "domain='QQ'".to_string(),
            Kind::Quadratic(d) => format!("extension=sqrt({d})"),
            Kind::Prime(p) => format!("modulus={p}"),
            Kind::Functions(_) if self.ring.field.characteristic() == 0 => {
                format!("domain='QQ({})'", self.parameters.join(","))
            }
            Kind::Galois(_) | Kind::Functions(_) => return None,
        };
        let printer = self.printer(Style::Python);
        let list = self.polynomials.iter().map(|f| printer.polynomial(f)).collect::<Vec<_>>().join(", ");
        let symbols = [&self.names[..], &self.parameters].concat();
        let (names, order) = (self.names.join(", "), self.order(["lex", "grlex", "grevlex"])?);
        Some(format!(
            "from sympy import I, Rational, groebner, sqrt, symbols\n{} = symbols('{}')\nprint(groebner([{list}], {names}, order='{order}', {domain}))\n",
            symbols.join(", "),
            symbols.join(" ")
        ))
    }

    /// msolve takes no order: it always works in grevlex.
    fn msolve(&self) -> Option<String> {
        let characteristic = match self.ring.field.kind() {
            Kind::Rationals => 0,
            Kind::Prime(p) if *p < PRIME_BOUND => *p,
            _ => return None,
        };
        Some(format!("{}\n{characteristic}\n{}\n", self.names.join(","), self.list(",\n").replace(' ', "")))
    }
}
