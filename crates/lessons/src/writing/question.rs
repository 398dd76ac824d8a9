//! A question that a student answers before seeing a step.

use algebra::IS_FULL;
use notation::Note;

use crate::writing::locale::Sentence;
use crate::writing::math::Math;

pub enum Mark {
    /// With a remark, where the answer is not quite the lesson's own.
    Right(Option<Sentence>),
    Wrong(Sentence),
}

/// `Err` is for an answer that cannot be read.
pub type Diagnosis = Result<Mark, Note>;

/// A kind of question, and the exercises that practise it.
#[derive(Clone, Copy)]
pub struct Skill {
    /// Its name's key in the locales.
    pub key: &'static str,
    pub task: &'static str,
    pub level: usize,
}

pub struct Question {
    pub skill: Skill,
    pub prompt: Sentence,
    pub hint: Sentence,
    /// What the question refers to.
    pub given: Vec<Sentence>,
    pub solution: Sentence,
    /// With choices, the answer is the position of one.
    pub choices: Vec<Sentence>,
    pub diagnose: Box<dyn Fn(&str) -> Diagnosis>,
}

/// Nobody works by hand from more than this many formulas.
const MOST_GIVEN: usize = 24;

impl Question {
    /// One whose answer is typed.
    pub fn new(
        skill: Skill,
        prompt: Sentence,
        hint: Sentence,
        solution: Math,
        diagnose: impl Fn(&str) -> Diagnosis + 'static,
    ) -> Self {
        let solution = t!("common.formula", formula = solution);
        // Only the full engine judges answers.
        let diagnose: Box<dyn Fn(&str) -> Diagnosis> =
            if IS_FULL { Box::new(diagnose) } else { Box::new(|_| Err(Note::new(Note::NEEDS_FULL_ENGINE))) };
        Self { skill, prompt, hint, given: Vec::new(), solution, choices: Vec::new(), diagnose }
    }

    pub fn given(mut self, formulas: impl IntoIterator<Item = Math>) -> Self {
        let mut formulas: Vec<Math> = formulas.into_iter().take(MOST_GIVEN + 1).collect();
        if formulas.len() > MOST_GIVEN {
            formulas[MOST_GIVEN] = m!(r"\ldots");
        }
        self.given.extend(formulas.into_iter().map(|formula| t!("common.formula", formula)));
        self
    }

    pub fn recalling(mut self, sentence: Sentence) -> Self {
        self.given.push(sentence);
        self
    }
}
