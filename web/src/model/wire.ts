// The engine's types, held to the Go source by a test. To bring them up to date:
// go test ./wasm/internal/engine -run TestWire -update

export const limits = { actions: 2000, exactActions: 2000, generalActions: 300, settledActions: 10, nameLength: 200, unitLength: 40, textLength: 10000, bytes: 268435456, previewActions: 40, situations: 1000 };
export const talkLimits = { scenes: 100, title: 200, caption: 1000, bytes: 4194304 };
export const pictureLimits = { replies: 30, grid: 10, dominance: 200 };
export const tolerance = 1e-10;
export const defaults = { rounds: 100000, fitStep: 10 };

export type Method = "cat-ftpl" | "hedge" | "naive" | "sleeping" | "mean-hedge" | "exact";

/** The table of methods, with the default first. All but the last are learners. */
export const methods: { name: Method; label: string; about: string; proven: boolean; update: string; formula: string }[] = [
  {"about":"The paper's learner. It sees the losses of its available actions, and is proven.","formula":"L + ℓH/(1+γ)","label":"CAT-FTPL","name":"cat-ftpl","proven":true,"update":"Add the loss, scaled by rarity"},
  {"about":"Sees every action's loss, dealt or not, so it needs far fewer rounds. It is proven.","formula":"L + ℓ","label":"Hedge","name":"hedge","proven":true,"update":"Add the loss, dealt or not"},
  {"about":"Sums the losses of its available actions, so a rare action looks cheap. It can fail.","formula":"L + ℓ","label":"Naive","name":"naive","proven":false,"update":"Add the loss, only when dealt"},
  {"about":"Compares each available action's loss with the round's mean. It can stop short of an equilibrium.","formula":"L + ℓ − mean ℓ","label":"Sleeping experts","name":"sleeping","proven":false,"update":"Add the loss, less the round’s mean"},
  {"about":"Averages the losses of its available actions. It is quick in practice, but has no proof.","formula":"L + (ℓ − L)/n","label":"Mean Hedge","name":"mean-hedge","proven":false,"update":"Average it with the losses seen"},
  {"about":"Knows the payoffs and the chances, and solves outright, with no rounds of play.","formula":"","label":"Exact method","name":"exact","proven":true,"update":""},
];

/** So that it shows before the engine has arrived. */
export const firstExample: { origin: Origin; game: Game; payoffs: number[] } = {"game":{"title":"Rock, paper, scissors","notes":"Row has no Rock half the time, and Column always lacks either Rock or Paper. The stakes are halved whenever Row plays Paper. From Schwarz, Li, Sim and Ling, “Computing Equilibria in Games with Stochastic Action Sets”.\n\nTry: Make Row's full set rarer. The value stays 0 down to a probability of 1/4; below that, Row cannot play Rock often enough.","players":[{"name":"Row","actions":["Rock","Paper","Scissors"],"rules":[{"kind":"sets","sets":[{"actions":[0,1,2],"probability":{"value":0.5,"text":"1/2"}},{"actions":[1,2],"probability":{"value":0.5,"text":"1/2"}}]}]},{"name":"Column","actions":["Rock","Paper","Scissors"],"rules":[{"kind":"sets","sets":[{"actions":[0,2],"probability":{"value":0.5,"text":"1/2"}},{"actions":[1,2],"probability":{"value":0.5,"text":"1/2"}}]}]}],"spellings":[[],["1/2","","-1/2"],[]]},"origin":{"name":"rps"},"payoffs":[0,-1,1,0.5,0,-0.5,-1,1,0]};

export type Module = "engine" | "full";

export interface Ops {
  advance: { module: Module; args: Batch; result: Advance };
  advanceConfidence: { module: "full"; args: number; result: ConfidenceProgress };
  advanceMap: { module: "full"; args: number; result: MapProgress };
  advanceSweep: { module: "full"; args: number; result: SweepProgress };
  block: { module: "full"; args: boolean; result: (Block | null) };
  checkCommand: { module: "full"; args: CheckOptions; result: Solution };
  checkLog: { module: "full"; args: string[]; result: null };
  checkOptions: { module: Module; args: Options; result: null };
  confidence: { module: "full"; args: ConfidenceRequest; result: null };
  confidenceCommand: { module: "full"; args: DrawOptions; result: Confidence };
  consistent: { module: "full"; args: Game; result: Edited };
  deal: { module: Module; args: Deal; result: number[] };
  draw: { module: "full"; args: Consultation; result: string };
  equilibriaCommand: { module: "full"; args: EquilibriaOptions; result: Equilibria };
  evaluate: { module: "full"; args: Evaluation; result: FormulaFault[] };
  figures: { module: "full"; args: Figures; result: Figure[] };
  gallery: { module: Module; args: null; result: Gallery };
  habit: { module: "full"; args: HabitRequest; result: Regrets };
  isTalk: { module: Module; args: null; result: boolean };
  knowledge: { module: "full"; args: KnowledgeRequest; result: KnowledgeProgress };
  law: { module: Module; args: LawRequest; result: Law };
  link: { module: Module; args: LinkRequest; result: string };
  linkCommand: { module: "full"; args: LinkOptions; result: string };
  load: { module: Module; args: Game; result: string[] };
  logs: { module: "full"; args: LogsRequest; result: Logged };
  map: { module: "full"; args: MapRequest; result: null };
  neglect: { module: "full"; args: number; result: NeglectProgress };
  number: { module: Module; args: Typed; result: Cell };
  numberOrFormula: { module: "full"; args: TypedFormula; result: Cell };
  odds: { module: "full"; args: Consultation; result: number[] };
  open: { module: Module; args: Origin; result: Game };
  overall: { module: "full"; args: OverallRequest; result: Overall };
  plan: { module: "full"; args: PlanRequest; result: Schedule };
  play: { module: "full"; args: Match; result: Score };
  playFrom: { module: Module; args: HandRequest; result: SetPlay };
  practice: { module: "full"; args: PracticeRequest; result: Practice };
  ranOut: { module: "full"; args: LabTask; result: LabResult };
  read: { module: "full"; args: ReadingOptions; result: Reading };
  readCommand: { module: "full"; args: ReadOptions; result: unknown };
  readLink: { module: Module; args: string; result: Imported };
  readTalk: { module: "full"; args: null; result: Talk };
  record: { module: "full"; args: string; result: (TypedRecord | null) };
  rename: { module: "full"; args: Renaming; result: string[] };
  reply: { module: "full"; args: Consultation; result: Reply };
  report: { module: Module; args: ReportRequest; result: Snapshot };
  rescale: { module: Module; args: Rescaling; result: Cell[] };
  roster: { module: "full"; args: RosterRequest; result: number };
  runTask: { module: "full"; args: TaskRequest; result: LabResult };
  search: { module: "full"; args: number; result: Search };
  series: { module: "full"; args: string; result: string[] };
  solveCommand: { module: "full"; args: SolveOptions; result: Solution };
  start: { module: Module; args: Start; result: Progress };
  summarise: { module: "full"; args: Findings; result: LabReport };
  sweep: { module: "full"; args: SweepRequest; result: Variables };
  sweepCommand: { module: "full"; args: SweepOptions; result: Swept };
  textbook: { module: "full"; args: null; result: Textbook };
  try: { module: "full"; args: TrialRequest; result: Trials };
  withSetting: { module: "full"; args: SettingRequest; result: Game };
  worths: { module: "full"; args: OverallRequest; result: WorthsProgress };
  write: { module: "full"; args: Export; result: string[] };
  writeReport: { module: "full"; args: ReportExport; result: null };
  writeSolution: { module: "full"; args: SolutionExport; result: null };
  writeTable: { module: "full"; args: unknown[][]; result: null };
  writeTalk: { module: "full"; args: Talk; result: string };
}

export interface Action {
  name: string;
  available: number;
  played: number;
  whenHeld: number;
  tier: number;
  weight: number;
  payoff: number;
  shortfall: number;
  dominatedBy: (number | null);
}

export interface Advance {
  round: number;
  more: boolean;
  done: boolean;
}

export interface Axis {
  name: string;
  from: number;
  to: number;
}

export interface Batch {
  upTo: number;
  milliseconds: number;
}

export interface Block {
  spellings: string[][];
  trials?: number[][];
  labelled: [boolean, boolean];
  actions: [string[], string[]];
  warnings: Problem[];
}

export interface Cell {
  value: number;
  text: string;
}

export interface CheckOptions {
  solution: (string | ArrayBuffer | ArrayBufferView);
}

export interface Checkpoint {
  round: number;
  marginalGap: number;
  gap?: number;
  regret: [number, number];
  regretBound: [number, number];
  regretBoundHigh: [number, number];
  marginal: [number[], number[]];
}

export interface Choice {
  set: number[];
  action: number;
  eta: number;
  gamma?: number;
  before: number[];
  noise: number[];
  scores: number[];
  losses: number[];
  waits?: number[];
  after: number[];
}

export interface Confidence {
  draws: number;
  complete: boolean;
  inexact?: number;
  seed: number;
  level: number;
  error?: number;
  matchUp: boolean;
  statedValue: number;
  value: Interval;
  players: [PlayerConfidence, PlayerConfidence];
  playMore: Pairing[];
}

export interface ConfidenceOptions {
  draws?: number;
  seed: number;
  level?: number;
  error?: number;
}

export interface ConfidenceProgress {
  confidence: Confidence;
  more: boolean;
}

export interface ConfidenceRequest {
  options: ConfidenceOptions;
  trials?: number[][];
}

export interface Consultation {
  solution: Solution;
  side: (0 | 1);
  signal?: string;
  available?: number[];
  counts?: number[];
}

export interface Corner {
  marginal: [number, number, number];
  ranking: [number, number, number];
}

export interface Cost {
  value: number;
  baseValue: number;
  baseW: [number[], number[]];
  marginal: [number[], number[]];
  guaranteed: [number, number];
  loss: [number, number];
}

export interface Curve {
  range: Range;
  current: number;
  points: Point[];
  total: number;
  limits: [boolean, boolean];
  breakpoints?: number[];
  holds?: [number, number];
}

export interface Custom {
  against: number;
  hand: number[];
  shares: number[];
}

export interface Deal {
  side: (0 | 1);
  seed: number;
  draw: number;
}

export interface Domination {
  side: (0 | 1);
  action: number;
  by: number[];
  strict: boolean;
}

export interface DrawOptions {
  draws?: number;
  level?: number;
  error?: number;
  seed?: number;
}

export interface Edited {
  game: Game;
  note: string;
}

export interface Elimination {
  removed?: Domination[];
  kept?: Domination[];
}

export interface Entry {
  name: string;
  title: string;
  story: string;
  try: string;
  topic: string;
}

export interface Envelope {
  playable: [number, number];
  lines: ReplyLine[];
  guarantee: EnvelopePoint[];
  peak: EnvelopePoint;
  limited: boolean;
}

export interface EnvelopePoint {
  share: number;
  payoff: number;
}

export interface Equilibria {
  equilibria: Solution[];
  complete: boolean;
  reason?: string;
  components?: number[][];
}

export interface EquilibriaOptions {
  situation?: string;
}

export interface Evaluation {
  parameters: Parameter[];
  actions: [string[], string[]];
  formulas: string[];
}

export interface Export {
  game: Game;
  format: string;
}

export interface Family {
  name: string;
  title: string;
  story: string;
  minSize: number;
  even: boolean;
  seeded: boolean;
}

export interface Figure {
  action: number;
  cell: Cell;
}

export interface Figures {
  text: string;
  actions: string[];
  order: number[];
  probability: boolean;
}

export interface FilledCell {
  at: [number, number];
  from: ("mirror" | "diagonal" | "fill");
}

export interface Findings {
  plan: LabPlan;
  results: LabResult[];
}

export interface Focus {
  side?: (0 | 1);
  situation?: number;
  knob?: Variable;
  range?: [number, number];
  picks?: Picked[];
  notes?: Notes[];
  switches?: Record<string, unknown>;
  against?: Variable;
  againstRange?: [number, number];
  pinnedAt?: PinnedParameter[];
  costs?: boolean;
  paused?: boolean;
  editor?: boolean;
}

export interface FormulaFault {
  cause: string;
  at: number[];
  unknown?: string[];
  unreadable?: string;
}

export interface Gallery {
  examples: Entry[];
  families: Family[];
}

export interface Game {
  title: string;
  notes: string;
  players: [Player, Player];
  situations?: Situation[];
  parameters?: Parameter[];
  trials?: number[][];
  unit?: string;
  oneDeck?: boolean;
  spellings?: string[][];
  shown?: number;
}

export interface HabitRequest {
  name: string;
  reform: number;
}

export interface HandPlay {
  hand: number[];
  shares: number[];
}

export interface HandRequest {
  logW: number[];
  hand: number[];
}

export interface Imported {
  game: Game;
  format: string;
  warnings: string[];
  labelled: [boolean, boolean];
  link?: LinkExtras;
}

export interface Impression {
  seen: number[];
  w: number[];
}

export interface InputOptions {
  layout?: ("matrix" | "long" | "matches" | "targets");
  rows?: string;
  columns?: string;
  payoff?: string;
  winner?: string;
  columnPayoff?: string;
  fill?: string;
  decimal?: string;
  costs?: boolean;
  pairs?: boolean;
  encoding?: string;
  sheet?: string;
  range?: string;
  sides?: string;
  average?: boolean;
  symmetric?: boolean;
  rowLog?: (string | ArrayBuffer | ArrayBufferView);
  columnLog?: (string | ArrayBuffer | ArrayBufferView);
  situations?: string;
  joint?: boolean;
  set?: (string | string[] | Record<string, number | string | (number | string)[]>);
}

export interface Interval {
  low: number;
  median: number;
  high: number;
}

export interface Knowledge {
  signal?: number;
  seeing?: number;
  overlooking: number;
}

export interface KnowledgeProgress {
  figures: [Knowledge, Knowledge];
  sentences: [string, string];
  more: boolean;
}

export interface KnowledgeRequest {
  solution: Solution;
  milliseconds: number;
  percent: boolean;
}

export interface LabAxis {
  label: string;
  log: boolean;
}

export interface LabChart {
  name: string;
  title: string;
  explain: string;
  x: LabAxis;
  y: LabAxis;
  series: LabSeries[];
}

export interface LabEnd {
  x: number;
  status: ("finished" | "out-of-budget" | "too-large" | "failed");
  label: string;
}

export interface LabOwnGame {
  title: string;
  players: [string, string];
  actions: [number, number];
}

export interface LabPlan {
  experiment: ("scaling" | "convergence" | "fit-step");
  quick?: boolean;
  families?: string[];
  sizes?: number[];
  seeds?: number;
  rounds?: number;
  budget?: number;
  methods?: string[];
  game?: LabOwnGame;
}

export interface LabPoint {
  x: number;
  y: number;
  low: number;
  high: number;
  runs?: number;
}

export interface LabReport {
  plan: LabPlan;
  title: string;
  done: number;
  total: number;
  charts: LabChart[];
  table: string[][];
  notes: string[];
}

export interface LabResult {
  task: LabTask;
  status: ("finished" | "out-of-budget" | "too-large" | "failed");
  problem?: string;
  seconds: number;
  rounds?: number;
  gap: number;
  trace?: Checkpoint[];
}

export interface LabSeries {
  label: string;
  short?: string;
  key: string;
  source: ("measured" | "bound" | "published");
  band?: string;
  points: LabPoint[];
  ends?: LabEnd;
}

export interface LabTask {
  id: number;
  experiment: ("scaling" | "convergence" | "fit-step");
  method: string;
  family?: string;
  size?: number;
  seed: number;
  rounds?: number;
  fitStep?: number;
  budget: number;
}

export interface Law {
  presence: Cell[];
  sets: ListedSet[];
  complete: boolean;
}

export interface LawRequest {
  actions: string[];
  rule: Rule;
  fallback?: number;
}

export interface Lead {
  round: number;
  total: number;
  luck: number;
}

export interface LinkExtras {
  origin?: Origin;
  settings: Options;
  view: string;
  embed: boolean;
  editedFrom?: Origin;
  chart?: string;
  focus?: Focus;
}

export interface LinkOptions {
  base?: string;
  embed?: boolean;
}

export interface LinkRequest {
  game?: Game;
  extras: LinkExtras;
}

export interface ListedSet {
  actions: number[];
  probability: Cell;
}

export interface LogFile {
  side: (0 | 1);
  name: string;
  bytes: number;
}

export interface Logged {
  game: Game;
  rows: [number, number];
  columns: string[];
  related: boolean;
  joint: boolean;
  warnings: Problem[];
}

export interface LogsRequest {
  game: Game;
  files: LogFile[];
  column: string;
  joint?: boolean;
}

export interface MapProgress {
  map: MapResult;
  more: boolean;
}

export interface MapRegion {
  tiers: [number[][], number[][]];
}

export interface MapRequest {
  axes: [Axis, Axis];
  points: number;
}

export interface MapResult {
  axes: [Axis, Axis];
  settings: [number[], number[]];
  cells: number[];
  values: number[];
  regions: MapRegion[];
  stride: number;
  problems?: string[];
}

export interface MarkedGrid {
  bestReplies: [number[][], number[][]];
  strictly: Elimination;
  weakly: Elimination;
}

export interface Match {
  logW: [number[], number[]];
  visitor: (0 | 1);
  seed: number;
  moves: Move[];
  learns?: boolean;
}

export interface Mean {
  round: number;
  mean: number;
  low: number;
  high: number;
}

export interface Move {
  auto?: number;
  action?: number;
}

export interface NeglectProgress {
  cost?: Cost;
  more: boolean;
}

export interface Notes {
  situation?: number;
  side?: (0 | 1);
  missing?: number[];
  hand?: number[];
  counts?: Figure[];
  preset?: string;
  weights?: OwnWeight[];
  match?: PlayedMatch;
  pinned?: PinnedPlay;
}

export interface Nudge {
  step: number;
  set: number[];
  eta: number;
  target: number[];
  before: number[];
  policy: number[];
  after: number[];
  w: number[];
}

export interface Options {
  method?: ("cat-ftpl" | "hedge" | "naive" | "sleeping" | "mean-hedge" | "exact");
  rounds?: number;
  target?: number;
  seed: number;
  fit?: ("sa" | "scale" | "none");
  fitStep?: number;
  stepScale?: number;
  access?: ("known" | "samples");
}

export interface Origin {
  name: string;
  size?: number;
  seed?: number;
}

export interface Overall {
  solution?: Solution;
  ended: number[];
  more: boolean;
}

export interface OverallRequest {
  milliseconds: number;
  picks: Picked[];
}

export interface OwnWeight {
  level: number;
  rest?: number;
  tier?: number;
}

export interface Pairing {
  row: number;
  column: number;
  trials?: number;
  share: number;
}

export interface Parameter {
  name: string;
  value: Cell;
  min?: Cell;
  max?: Cell;
  step?: Cell;
}

export interface Part {
  text?: string;
  option?: string;
  value?: string;
  advice?: boolean;
}

export interface PayoffChange {
  to: (0 | 1);
  row: number;
  column: number;
  cell: Cell;
}

export interface Picked {
  situation: number;
  logW: [number[], number[]];
}

export interface PinnedParameter {
  index: number;
  value: number;
}

export interface PinnedPlay {
  shares: number[];
  payoff: number;
  chance: number;
}

export interface PlanRequest {
  plan: LabPlan;
  ownGame: boolean;
}

export interface PlayedMatch {
  fingerprint: string;
  number?: number;
  moves: Move[];
}

export interface Player {
  name: string;
  actions: string[];
  rules: Rule[];
  fallback?: number;
}

export interface PlayerConfidence {
  name: string;
  actions: string[];
  guarantee: Interval;
  stated: number[];
  marginal: Interval[];
  played: number[];
  contenders: number[];
}

export interface PlayerSolution {
  name: string;
  actions: string[];
  fallback?: number;
  logW?: number[];
  w?: number[];
  marginal?: number[];
  payoffIfPlayed?: number[];
  tiers?: Tier[];
  answer?: string;
  policies?: Policy[];
  rounding?: number;
  payoff?: number;
  payoffFraction?: string;
  gain?: number;
  unique?: boolean;
  movable?: number[];
  undecided?: string;
  dominatedBy?: (number | null)[];
  empiricalMarginal?: number[];
  regret?: number;
}

export interface Point {
  setting: number;
  value: number;
  gap: number;
  marginal: [number[], number[]];
  problem?: string;
  columnValue?: number;
  situations?: [number[], number[]][];
  jump?: boolean;
  equilibria?: number;
  infinite?: boolean;
  payoffs?: [number, number][];
  branches?: [number[], number[]][];
}

export interface Policy {
  signal?: string;
  deals?: string[][];
  when?: string;
  probability: number;
  logW: number[];
  marginal: number[];
  payoffIfPlayed: (number | null)[];
  tiers?: Tier[];
  answer?: string;
}

export interface PolicyReply {
  signal?: string;
  deals?: string[][];
  when: string;
  ranking: string[];
  order: number[];
  probability: number;
}

export interface Practice {
  player: string;
  payoff: number;
  advice: number;
  gain: number;
  situations: PracticeIn[];
}

export interface PracticeIn {
  name?: string;
  payoff: number;
  advice: number;
  played: number[];
  reply: string;
  asWeights?: boolean;
}

export interface PracticeRequest {
  solution: Solution;
  side: (0 | 1);
  counts: number[][];
}

export interface Problem {
  parts: Part[];
  line?: number;
  column?: number;
  needsFull?: boolean;
}

export interface Progress {
  phase: string;
  round: number;
  rounds: number;
  fraction: number;
}

export interface Range {
  from: number;
  to: number;
  points: number;
}

export interface ReadOptions {
  keepTrials?: boolean;
}

export interface Reading {
  imported?: Imported;
  refusal?: Problem;
  warnings: Problem[];
  summary: ReadingSummary;
  filled?: FilledCell[];
}

export interface ReadingChoice {
  option: string;
  candidates?: string[];
  value?: string;
  needed?: boolean;
}

export interface ReadingField {
  name: string;
  role: string;
  cells: string[];
}

export interface ReadingLine {
  number: number;
  cells: string[];
}

export interface ReadingOptions {
  layout?: ("matrix" | "long" | "matches" | "targets");
  rows?: string;
  columns?: string;
  payoff?: string;
  winner?: string;
  columnPayoff?: string;
  fill?: string;
  decimal?: string;
  costs?: boolean;
  pairs?: boolean;
  encoding?: string;
  sheet?: string;
  range?: string;
  sides?: string;
  average?: boolean;
  symmetric?: boolean;
}

export interface ReadingSummary {
  layout?: ("matrix" | "long" | "matches" | "targets");
  fields?: ReadingField[];
  sheets?: string[];
  sheet?: string;
  understood?: string;
  cells?: ReadingLine[];
  choices?: ReadingChoice[];
  guessed: boolean;
  likeLog: boolean;
}

export interface Region {
  polygon: Corner[];
  base?: number[];
  inside: boolean;
}

export interface Regret {
  gain: number;
  actions: number[];
}

export interface Regrets {
  habit: Custom[];
  payoff: number;
  external: Regret;
  internal: Regret;
  ranking: Regret;
}

export interface Renaming {
  formulas: string[];
  newNames: Record<string, string>;
}

export interface Reply {
  player: string;
  ranking: string[];
  order: number[];
  payoffIfPlayed: number[];
  played: number[];
  against: number[];
  value: number;
  payoff: number;
  equilibriumPlay: number;
  gain: number;
  adapted: number;
  equilibrium: number;
  risk: number;
  policies?: PolicyReply[];
  warnings?: string[];
}

export interface ReplyLine {
  action: number;
  ends: [number, number];
}

export interface ReportExport {
  game: Game;
  solution: Solution;
  link: string;
  side: (0 | 1);
  counts?: number[][];
  confidence?: Confidence;
}

export interface ReportRequest {
  chosen: [number[], number[]];
  solution?: Solution;
  inside?: boolean;
  fitStep?: number;
}

export interface Rescaling {
  values: number[];
  hold?: number;
}

export interface Responses {
  playable: [[number, number], [number, number]];
  curves: [[[number, number], [number, number]][], [[number, number], [number, number]][]];
  equilibria: [[number, number], [number, number]][];
}

export interface RosterRequest {
  solution: Solution;
  side: (0 | 1);
  from: string;
  days: number;
}

export interface Round {
  round: number;
  sets: [number[], number[]];
  actions: [number, number];
  payoff: number;
  columnPayoff?: number;
}

export interface Rule {
  kind: ("always" | "independent" | "sets" | "hand" | "resource");
  chances?: Cell[];
  sets?: ListedSet[];
  size?: number;
  copies?: number[];
  blanks?: number;
  name?: string;
  chance?: Cell;
  actions?: number[];
}

export interface Scene {
  title: string;
  caption: string;
  link: string;
}

export interface Schedule {
  plan: LabPlan;
  tasks: LabTask[];
}

export interface Score {
  visitor: (0 | 1);
  rounds: number;
  hand: number[];
  advice: number[];
  value: number;
  total: number;
  history: Turn[];
  means: Mean[];
  signal?: string;
  cards?: number[];
  column?: Tally;
  impression?: Impression;
}

export interface Search {
  found: Equilibria;
  refusal: string;
  more: boolean;
}

export interface SetPlay {
  actions: number[];
  probability: number;
  policy: number[];
}

export interface SettingRequest {
  game: Game;
  variable: Variable;
  setting: number;
}

export interface SideSnapshot {
  advice: string;
  presence: number[];
  empty?: number;
  plays: SetPlay[];
  allSets: boolean;
  chosen?: SetPlay;
  paths: WeightPath[];
  region?: Region;
  table?: Action[];
}

export interface Situation {
  name: string;
  probability: Cell;
  rules: [Rule[], Rule[]];
  signals?: [string, string];
  changes?: PayoffChange[];
}

export interface Snapshot {
  solution: Solution;
  progress: Progress;
  trace: Checkpoint[];
  lastRound?: Round;
  fitSteps: number[];
  sides: [SideSnapshot, SideSnapshot];
  choices?: [Choice, Choice];
  nudges?: [Nudge, Nudge];
}

export interface Solution {
  gsas: number;
  method?: ("cat-ftpl" | "hedge" | "naive" | "sleeping" | "mean-hedge" | "exact");
  seed?: number;
  rounds?: number;
  steps?: number;
  stopped?: string;
  fit?: ("sa" | "scale" | "none");
  fitRound?: number;
  fitSteps?: number;
  value?: number;
  valueFraction?: string;
  valueBounds?: [number, number];
  gap?: number;
  exact?: boolean;
  marginalGap?: number;
  estimated?: boolean;
  nearEven?: boolean;
  evenGap?: number;
  players: [PlayerSolution, PlayerSolution];
  situations?: Solution[];
  name?: string;
  probability?: number;
}

export interface SolutionExport {
  solution: Solution;
  csv: boolean;
}

export interface SolveOptions {
  method?: ("cat-ftpl" | "hedge" | "naive" | "sleeping" | "mean-hedge" | "exact");
  rounds?: number;
  target?: number;
  fit?: ("sa" | "scale" | "none");
  fitStep?: number;
  stepScale?: number;
  access?: ("known" | "samples");
  seed?: number;
  time?: string;
}

export interface Start {
  options: Options;
  watch: boolean;
}

export interface SweepOptions {
  vary: (string | string[] | Record<string, number | string | (number | string)[]>);
  points?: number;
}

export interface SweepProgress {
  curve: Curve;
  more: boolean;
}

export interface SweepRequest {
  variable?: Variable;
  from?: number;
  to?: number;
  picks?: Picked[];
}

export interface Swept {
  vary: Axis[];
  points: SweptPoint[];
  breakpoints?: number[];
  complete: boolean;
}

export interface SweptPoint {
  at: Record<string, number>;
  solution?: Solution;
  problem?: string;
  equilibria?: Solution[];
  infinite?: boolean;
}

export interface Talk {
  title: string;
  scenes: Scene[];
}

export interface Tally {
  value: number;
  total: number;
  means: Mean[];
}

export interface TaskRequest {
  task: LabTask;
  unfinished: LabResult[];
}

export interface Textbook {
  envelopes: [(Envelope | null), (Envelope | null)];
  responses?: Responses;
  grid?: MarkedGrid;
  dominated: Domination[];
}

export interface Tier {
  actions: number[];
  shares: number[];
  fractions?: string[];
  used: number;
}

export interface Trial {
  logW: number[];
  w: number[];
  tiers: Tier[];
  marginal: number[];
  presence: number[];
  hands?: HandPlay[];
  reply: number[];
  edges: number[];
  payoff: number;
  guarantee: number;
  equilibrium: number;
  shortfall: number;
  close: boolean;
  lead: Lead[];
}

export interface TrialRequest {
  side: (0 | 1);
  logW?: number[];
  equilibrium: [number[], number[]];
  seed: number;
  milliseconds: number;
}

export interface Trials {
  own?: Trial;
  best?: Trial;
}

export interface Turn {
  round: number;
  sets: [number[], number[]];
  actions: [number, number];
  payoff: number;
  auto: boolean;
  columnPayoff?: number;
  situation?: number;
}

export interface Typed {
  text: string;
  probability: boolean;
}

export interface TypedFormula {
  typed: Typed;
  parameters: string[];
}

export interface TypedRecord {
  share: Cell;
  trials: number;
}

export interface Variable {
  kind: string;
  side: (0 | 1);
  index: number;
  column: number;
  rule?: number;
  situation?: number;
  mirrored?: boolean;
}

export interface VariableGroup {
  label: string;
  variables: VariableInfo[];
  grid: boolean;
}

export interface VariableInfo {
  variable: Variable;
  name: string;
  label: string;
  value: number;
  from: number;
  to: number;
  whole: boolean;
  probability: boolean;
}

export interface Variables {
  groups: VariableGroup[];
  swept: VariableInfo;
  at: [number, number];
}

export interface WeightPath {
  action: number;
  w: number[];
}

export interface Worth {
  side: (0 | 1);
  action: number;
  presence: number;
  value: number;
  gain: number;
  gap: number;
  note?: string;
  columnValue?: number;
}

export interface Worths {
  value?: number;
  actions: Worth[];
  total: number;
  columnValue?: number;
}

export interface WorthsProgress {
  worths: Worths;
  more: boolean;
}
