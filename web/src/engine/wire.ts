// The engine's types, held to the Go source by a test. To bring them up to date:
// go test ./wasm/internal/engine -run TestWire -update

export const limits = { actions: 2000, exactActions: 500, nameLength: 200, textLength: 10000, bytes: 268435456 };
export const defaults = { rounds: 100000, fitStep: 10 };

export interface Ops {
  advance: { args: Batch; result: Advance };
  checkOptions: { args: Options; result: null };
  deal: { args: Deal; result: number[] };
  gallery: { args: null; result: Gallery };
  link: { args: LinkRequest; result: string };
  load: { args: Game; result: string[] };
  number: { args: Typed; result: Cell };
  open: { args: Origin; result: Game };
  read: { args: null; result: Imported };
  report: { args: ReportRequest; result: Snapshot };
  rescale: { args: Rescaling; result: Cell[] };
  restate: { args: Player; result: Restatement };
  start: { args: Start; result: Progress };
  write: { args: Export; result: string[] };
  writeSolution: { args: SolutionExport; result: null };
  writeTable: { args: unknown[][]; result: null };
}

export interface Advance {
  round: number;
  more: boolean;
  done: boolean;
}

export interface Batch {
  upTo: number;
  milliseconds: number;
}

export interface Cell {
  value: number;
  text: string;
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

export interface Corner {
  marginal: [number, number, number];
  ranking: [number, number, number];
}

export interface Deal {
  side: (0 | 1);
  seed: number;
  draw: number;
}

export interface Entry {
  name: string;
  title: string;
  story: string;
  try: string;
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

export interface Gallery {
  examples: Entry[];
  families: Family[];
}

export interface Game {
  title: string;
  notes: string;
  players: [Player, Player];
  spellings?: string[][];
}

export interface Imported {
  game: Game;
  format: string;
  warnings: string[];
  labelled: [boolean, boolean];
  link?: LinkExtras;
}

export interface LinkExtras {
  origin?: Origin;
  settings: Options;
  view: string;
  embed: boolean;
}

export interface LinkRequest {
  game?: Game;
  extras: LinkExtras;
}

export interface ListedSet {
  actions: number[];
  probability: Cell;
}

export interface Options {
  method?: ("cat-ftpl" | "hedge" | "exact");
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

export interface Player {
  name: string;
  actions: string[];
  kind: ("always" | "independent" | "sets");
  chances?: Cell[];
  sets?: ListedSet[];
}

export interface PlayerSolution {
  name: string;
  actions: string[];
  logW?: number[];
  w?: number[];
  marginal?: number[];
  payoffIfPlayed?: number[];
  tiers?: Tier[];
  answer?: string;
  empiricalMarginal?: number[];
  regret?: number;
}

export interface Progress {
  phase: string;
  round: number;
  rounds: number;
  fraction: number;
}

export interface Region {
  polygon: Corner[];
  base?: number[];
  inside: boolean;
}

export interface ReportRequest {
  chosen: [number[], number[]];
}

export interface Rescaling {
  values: number[];
  hold?: number;
}

export interface Restatement {
  chances?: Cell[];
  sets?: ListedSet[];
  loss: string;
}

export interface Round {
  round: number;
  sets: [number[], number[]];
  actions: [number, number];
  payoff: number;
}

export interface SetPlay {
  actions: number[];
  probability: number;
  policy: number[];
}

export interface SideSnapshot {
  presence: number[];
  plays: SetPlay[];
  allSets: boolean;
  chosen?: SetPlay;
  paths: WeightPath[];
  region?: Region;
}

export interface Snapshot {
  solution: Solution;
  progress: Progress;
  trace: Checkpoint[];
  lastRound?: Round;
  range: [number, number];
  fitSteps: number[];
  sides: [SideSnapshot, SideSnapshot];
}

export interface Solution {
  gsas: number;
  method?: ("cat-ftpl" | "hedge" | "exact");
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
  marginalGap?: number;
  estimated?: boolean;
  players: [PlayerSolution, PlayerSolution];
}

export interface SolutionExport {
  solution: Solution;
  csv: boolean;
}

export interface Start {
  options: Options;
  watch: boolean;
}

export interface Tier {
  actions: number[];
  shares: number[];
  fractions?: string[];
  used: number;
}

export interface Typed {
  text: string;
  probability: boolean;
}

export interface WeightPath {
  action: number;
  w: number[];
}
