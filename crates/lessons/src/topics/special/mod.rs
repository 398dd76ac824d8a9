//! Every case of the parameters: the tree that finds them, and the table that lists them.

mod answers;
mod opened;
mod result;
mod steps;

use std::cell::OnceCell;
use std::rc::Rc;

use algebra::field::Parameters;
use algebra::parameters::{Case, Comprehensive, Region};
use algebra::{Budget, Computed, Polynomial};

pub use self::answers::{Described, family_value, linear_kind};
pub use self::result::CaseResult;
use crate::writing::conditions::{all_of, equation, inequation, joined};
use crate::writing::lesson::Lesson;
use crate::writing::locale::Sentence;
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::Sheet;
use crate::writing::view::{Block, Cell, Row, TableStyle};

/// A few seconds. Past it, the answer has only the general case.
const CASES_WORK: u64 = 12_000_000;

/// With more, the summary gives only the general one.
const MOST_SUMMARISED: usize = 4;

/// A system with parameters, as it was given.
#[derive(Clone)]
pub struct Posed {
    pub scope: Scope,
    pub equations: Vec<Polynomial>,
    /// In the parameters: where the equations are not defined.
    pub undefined: Vec<Polynomial>,
    /// In the unknowns: what no solution may make zero.
    pub poles: Vec<Polynomial>,
    pub within: Within,
}

/// The values of the parameters that a lesson is about.
#[derive(Clone)]
pub enum Within {
    /// All at which none of these vanishes.
    Outside(Vec<Polynomial>),
    /// Only the general ones, for a case whose conditions cannot be told in the parameters that are left.
    General,
}

impl Within {
    pub const EVERYWHERE: Self = Self::Outside(Vec::new());
}

impl Posed {
    /// Whether there are special values to look for.
    pub fn has_cases(&self) -> bool {
        matches!(self.within, Within::Outside(_))
            && self.scope.ring.field.parameters().is_some_and(|own| !own.free().is_empty())
    }
}

/// What is asked of each case.
#[derive(Clone, Copy, PartialEq)]
pub enum Asked {
    Basis,
    Solutions,
}

/// The task's own lesson, for the system of one case.
pub type Teacher = Rc<dyn Fn(&Posed, &Budget) -> Computed<Lesson>>;

pub struct Special {
    posed: Posed,
    asked: Asked,
    teacher: Teacher,
    pub system: Comprehensive,
    pub parameters: Rc<Parameters>,
    /// The general case, whose formulas one step may ask for several times.
    general: OnceCell<Described>,
}

impl Special {
    /// `None` if no parameter is free, or there is too much to do.
    pub fn new(posed: &Posed, asked: Asked, teacher: Teacher, budget: &Budget) -> Option<Rc<Self>> {
        let parameters = posed.scope.ring.field.parameters().filter(|_| posed.has_cases())?.clone();
        let Posed { scope, equations, undefined, poles, within: Within::Outside(excluded) } = posed else {
            return None;
        };
        let find = |budget: &Budget| Comprehensive::new(&scope.ring, equations, [excluded, undefined], poles, budget);
        let system = scope.ring.field.assuming_nothing(|| budget.optional(CASES_WORK, find))?;
        Some(Rc::new(Self { posed: posed.clone(), asked, teacher, system, parameters, general: OnceCell::new() }))
    }

    /// The equations of each set of special values.
    pub fn loci(&self) -> Vec<Vec<Polynomial>> {
        let parts = self.system.cases().skip(1).flat_map(|case| &case.parts);
        let mut loci: Vec<Vec<Polynomial>> = Vec::new();
        for basis in parts.map(|part| part.zero.basis().to_vec()) {
            if !basis.is_empty() && !loci.contains(&basis) {
                loci.push(basis);
            }
        }
        loci
    }

    fn conditions(&self, zero: &[Polynomial], nonzero: &[Polynomial]) -> Sentence {
        let equations = zero.iter().map(|h| equation(&self.parameters, h));
        all_of(equations.chain(nonzero.iter().map(|h| inequation(&self.parameters, h))))
    }

    fn region(&self, region: &Region) -> Sentence {
        self.conditions(region.zero.basis(), &region.nonzero)
    }

    fn when(&self, group: &[Case]) -> Sentence {
        let parts = || group.iter().flat_map(|case| &case.parts);
        let pieces = parts().map(|part| self.region(part));
        match parts().any(|part| part.nonzero.len() + part.zero.basis().len() > 1) {
            true => pieces.reduce(|first, second| t!("join.or-else", first, second)),
            false => joined(pieces.collect(), "join.or"),
        }
        .expect("a case is not empty")
    }

    fn describe(&self, case: &Case) -> Described {
        if std::ptr::eq(case, self.system.general()) {
            return self.general.get_or_init(|| self.describe_afresh(case)).clone();
        }
        self.describe_afresh(case)
    }

    fn describe_afresh(&self, case: &Case) -> Described {
        let Posed { scope, poles, .. } = &self.posed;
        let Described { kind, mut formulas } = Described::new(scope, case.basis.as_deref(), self.asked);
        if poles.is_empty() || case.basis.as_ref().is_none_or(|basis| answers::size(scope, basis).0 < 1) {
            return Described { kind, formulas };
        }
        // A basis of infinitely many solutions describes their closure.
        formulas.extend(poles.iter().map(|pole| m!(r"# \ne 0", scope.poly(pole)).whole()));
        Described { kind: t!("cases.kind.except", kind), formulas }
    }

    /// One line for each answer, or the general one and the number of the others.
    pub fn summary(&self) -> Sentence {
        let sentence = self.list();
        if self.asked == Asked::Solutions && self.system.cases().any(|case| self.has_several(case)) {
            t!("cases.counted", sentence)
        } else {
            sentence
        }
    }

    /// In a line.
    pub fn gist(&self) -> Sentence {
        let (answer, count) = (self.describe(self.system.general()).kind, self.system.groups.len() - 1);
        let answer = if self.has_several(self.system.general()) { t!("cases.kind.complex", answer) } else { answer };
        match (count, self.asked) {
            (0, Asked::Basis) => t!("cases.summary.basis-only"),
            (_, Asked::Basis) => t!("cases.gist.basis", count),
            (0, Asked::Solutions) => t!("cases.gist.only", answer),
            (_, Asked::Solutions) => t!("cases.gist", answer, count),
        }
    }

    fn has_several(&self, case: &Case) -> bool {
        case.basis.as_ref().is_some_and(|basis| answers::size(&self.posed.scope, basis).1 > Some(1))
    }

    fn list(&self) -> Sentence {
        let is_everywhere = self.system.general().region.nonzero.is_empty();
        let is_short = self.system.cases().map(|case| case.parts.len()).sum::<usize>() <= MOST_SUMMARISED;
        let groups = &self.system.groups;
        let line =
            |group: &Vec<Case>| t!("cases.line", answer = self.describe(&group[0]).kind, when = self.when(group));
        match (groups.len(), self.asked) {
            (1, Asked::Solutions) if is_everywhere => {
                t!("cases.summary.only", answer = self.describe(&groups[0][0]).kind)
            }
            (1, Asked::Basis) if is_everywhere => t!("cases.summary.basis-only"),
            (1, Asked::Basis) => t!("cases.summary.basis-within", when = self.when(&groups[0])),
            (count, Asked::Basis) => t!("cases.summary.basis", when = self.when(&groups[0]), count = count - 1),
            _ if is_short => {
                let lines = groups.iter().map(line).reduce(|first, second| t!("join.semicolon", first, second));
                t!("cases.summary", lines = lines.expect("there are cases"))
            }
            (count, _) => t!("cases.summary.more", general = line(&groups[0]), count = count - 1),
        }
    }

    pub fn general_formulas(&self) -> Vec<Math> {
        self.describe(self.system.general()).formulas
    }

    pub fn write_table(self: &Rc<Self>, sheet: &mut Sheet) {
        let mut rows = Vec::new();
        for group in &self.system.groups {
            let Described { kind, formulas } = self.describe(&group[0]);
            let answer = match (formulas.is_empty(), self.asked) {
                (true, _) => kind,
                (false, Asked::Basis) => t!("common.formula", formula = Math::list(formulas)),
                (false, Asked::Solutions) => {
                    t!(
                        "cases.with-formulas",
                        kind,
                        formulas = m!(r"\displaystyle #", Math::List(formulas, r";\allowbreak\quad "))
                    )
                }
            };
            let link = self.link(group, sheet);
            rows.push(Row {
                cells: vec![Cell { link, ..sheet.words(self.when(group)) }, sheet.words(answer)],
                ..Row::default()
            });
        }
        let answer = if self.asked == Asked::Basis { t!("cases.basis") } else { t!("cases.solutions") };
        let header = vec![sheet.words(t!("cases.when")), sheet.words(answer)];
        sheet.blocks.push(Block::Table { style: TableStyle::Cases, header, rows });
    }
}
