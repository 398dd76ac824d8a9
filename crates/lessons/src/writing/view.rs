//! A step as data: what the page draws, and what `--steps` prints.

/// Declares types that cross to JavaScript.
macro_rules! shared {
    ($($item:item)*) => {
        $(
            #[derive(Clone, Debug, serde::Serialize)]
            #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
            $item
        )*
    };
}
pub(crate) use shared;

shared! {
    /// Words, or a formula. Words are never markup.
    #[derive(PartialEq)]
    #[serde(untagged)]
    pub enum Span {
        Text { text: String },
        Math { math: String },
        /// Words that have an entry in the glossary. Only the page's steps have these.
        Term { text: String, term: String },
    }

    #[serde(tag = "kind", rename_all = "lowercase")]
    pub enum Block {
        Text { spans: Vec<Span> },
        /// A caution, or a remark on how far the result can be trusted.
        Note { spans: Vec<Span> },
        Heading { spans: Vec<Span> },
        /// The sides of an `identity` are equal as polynomials. `index` counts the step's formulas.
        Formula { math: String, identity: bool, index: usize },
        Table { style: TableStyle, header: Vec<Cell>, rows: Vec<Row> },
        Tree { nodes: Vec<Node> },
        /// Opens the computation behind a step. `link` counts the step's links from 1.
        Open { label: Vec<Span>, link: usize },
        Pairs { pairs: Vec<Pair> },
        Picture { picture: Picture },
        /// A student's own lines.
        Marks { lines: Vec<MarkedLine> },
    }

    pub struct MarkedLine {
        pub number: usize,
        /// As it was typed.
        pub text: String,
        pub mark: LineMark,
        /// What there is to say of it, if anything.
        pub spans: Vec<Span>,
        /// Opens the right line.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub link: Option<usize>,
    }

    #[derive(Copy)]
    #[serde(rename_all = "lowercase")]
    pub enum LineMark {
        Right,
        /// Right, given an earlier slip.
        Follows,
        Wrong,
        Unread,
    }

    #[derive(Copy, PartialEq)]
    #[serde(rename_all = "lowercase")]
    pub enum TableStyle {
        List,
        /// The first column is a header too.
        Grid,
        Tableau,
        /// A list of conditions with their answers, which may wrap.
        Cases,
    }

    #[derive(Default)]
    pub struct Row {
        pub cells: Vec<Cell>,
        /// The number of the solution that this row shows.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub point: Option<usize>,
        pub current: bool,
    }

    #[derive(Default)]
    pub struct Cell {
        pub spans: Vec<Span>,
        /// The same value as a decimal.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub decimal: Option<Vec<Span>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub link: Option<usize>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub columns: Option<usize>,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(feature = "typescript", tsify(optional))]
        pub layout: Vec<Layout>,
    }

    /// How a cell of a tableau is set. By default it is flush right, with no lines.
    #[derive(Copy, PartialEq)]
    #[serde(rename_all = "kebab-case")]
    pub enum Layout {
        FlushLeft,
        LineBelow,
        LineLeft,
    }

    pub struct Node {
        pub spans: Vec<Span>,
        pub discarded: bool,
        pub nodes: Vec<Node>,
    }

    pub struct Pair {
        pub math: String,
        /// The `pairs` option under which this pair is taken next.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub choice: Option<String>,
    }

    #[serde(tag = "kind", rename_all = "lowercase")]
    pub enum Picture {
        /// `previous` are the corners before this step.
        Staircase { names: Vec<String>, corners: Vec<Vec<u32>>, previous: Vec<Vec<u32>> },
        /// Real curves or surfaces, with the real solutions. The shapes are those of the equations, or the components.
        Variety { names: Vec<String>, shapes: Vec<Shape>, points: Vec<Mark>, components: bool },
        /// Each point is at its real and imaginary part.
        Eigenvalues { points: Vec<Mark> },
        /// The special curves and points of two parameters. The current point has their values.
        Parameters { names: Vec<String>, shapes: Vec<Shape>, points: Vec<Mark> },
    }

    /// The real zeros of a square-free polynomial: where it changes sign, and its singular points. Or, with more
    /// equations, a curve in space.
    pub struct Shape {
        pub math: String,
        pub equations: Vec<Equation>,
        pub singular: Vec<Vec<f64>>,
    }

    pub struct Equation {
        pub coefficients: Vec<f64>,
        pub exponents: Vec<Vec<u32>>,
    }

    pub struct Mark {
        /// The number of the solution that it stands for.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub point: Option<usize>,
        pub at: Vec<f64>,
        pub current: bool,
    }

    /// With `choices`, the answer is the position of one; otherwise it is typed.
    pub struct Question {
        pub skill: Skill,
        pub prompt: Vec<Span>,
        pub hint: Vec<Span>,
        /// What it refers to.
        pub given: Vec<Vec<Span>>,
        pub solution: Vec<Span>,
        pub choices: Vec<Vec<Span>>,
    }

    /// A kind of question, with the task and level of the exercises that practise it.
    pub struct Skill {
        pub id: String,
        pub name: String,
        pub task: String,
        pub level: usize,
    }

    pub struct Verdict {
        pub correct: bool,
        /// False for an answer that could not be read, which is not counted as a wrong one.
        pub understood: bool,
        pub spans: Vec<Span>,
        /// The same in plain text.
        pub message: String,
    }

    pub struct StepView {
        pub number: usize,
        pub total: usize,
        pub title: Vec<Span>,
        pub blocks: Vec<Block>,
        /// The state of the algorithm, and pictures.
        pub aside: Vec<Block>,
        /// What a student can work out before seeing this step.
        pub questions: Vec<Question>,
    }

    /// A step at its place in the tree of lessons.
    pub struct Position {
        /// A step, then a link and a step for each computation opened.
        pub path: Vec<usize>,
        /// The label of each link followed.
        pub trail: Vec<Vec<Span>>,
        pub step: StepView,
        /// The step and what it says, in plain text, to be read aloud.
        pub announcement: String,
    }

    /// The answer in a line or two.
    #[derive(Default)]
    pub struct Summary {
        pub sentence: Vec<Span>,
        pub formulas: Vec<String>,
        /// What one would naturally ask next of the same polynomials.
        pub offers: Vec<Offer>,
    }

    pub struct Offer {
        pub task: String,
        pub question: String,
        /// The letters that it takes for parameters, if that is what it changes.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub params: Option<String>,
    }

    pub struct OutlineEntry {
        pub number: usize,
        pub title: Vec<Span>,
    }

    /// A step of a whole walkthrough, with the basis computations that it rests on.
    pub struct Chapter {
        pub title: Vec<Span>,
        pub blocks: Vec<Block>,
        pub computations: Vec<Computation>,
    }

    pub struct Computation {
        pub label: Vec<Span>,
        pub steps: Vec<Chapter>,
    }

    pub struct Notice {
        pub code: String,
        pub message: String,
        /// The option that is at fault, or whose text the place is in, such as `input` or `poly`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub source: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub line: Option<u32>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub column: Option<u32>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub length: Option<u32>,
        /// A letter that would be understood as a parameter.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub letter: Option<Box<str>>,
    }

    pub struct Sliders {
        pub sliders: Vec<Slider>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub plane: Option<Picture>,
    }

    /// A parameter that has no value yet stands at one that is not special.
    pub struct Slider {
        pub name: String,
        pub math: String,
        pub value: Notch,
        /// Ascending, with the other parameters at their values.
        pub special: Vec<Notch>,
    }

    pub struct Notch {
        pub at: f64,
        /// As the option `at` takes it. An irrational number may have no such form.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub text: Option<String>,
    }

    /// The problem as it was understood.
    pub struct Echo {
        pub task: String,
        pub title: String,
        pub order: String,
        pub field: String,
        pub vars: Vec<String>,
        /// Those with a value too.
        pub params: Vec<String>,
        pub blocks: Vec<Block>,
        pub warnings: Vec<Notice>,
    }
}

/// Spans that were written in the plain medium, as one text.
pub fn plain(spans: &[Span]) -> String {
    spans
        .iter()
        .map(|(Span::Text { text } | Span::Term { text, .. } | Span::Math { math: text })| text.as_str())
        .collect()
}

impl Chapter {
    /// The steps of all its computations, which are numbered as one run.
    pub(crate) fn inner_steps(&self) -> Vec<&Chapter> {
        self.computations.iter().flat_map(|computation| &computation.steps).collect()
    }
}
