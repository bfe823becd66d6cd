/** The input as it was read, from bridge/inspect.py. Every change to it is a reading option. */
import type { Choice, Findings } from "./types";

export const ROLES = {
  candidate: "Candidate",
  answers: "Names chosen",
  weight: "Number of voters",
  voter: "Who voted",
  score: "Score",
  names: "Names",
  votes: "Votes",
  district: "District",
  ignored: "Ignored",
};

export interface Column {
  number: number;
  letter: string;
  header: string;
  role: keyof typeof ROLES;
  reason: string;
  name: string | null;
  total: string | null;
  changes: (Choice & { role: keyof typeof ROLES })[];
}

export interface Row {
  line: number;
  cells: string[];
  cell_names: string[];
  status: "title" | "header" | "counted" | "skipped" | "spoilt" | "superseded" | "set aside";
  reason: string;
  change: Choice | null;
}

export interface Table {
  transposed: boolean;
  columns: Column[];
  /** The index of `rows[0]`, and the number of rows in all. */
  first: number;
  size: number;
  rows: Row[];
}

export interface Fault {
  message: string;
  line: number | null;
  column: number | null;
  choices: Choice[];
  grades: string[] | null;
}

export interface Word {
  word: string;
  /** Null until the user has scored it. */
  score: string | null;
  cells?: number;
}

export interface Inspection {
  problem: Fault | null;
  account: Findings | null;
  totals: { name: string; total: string }[];
  words: Word[];
  /** The lines of each voter who recurs. */
  repeated: number[][];
  scale: { low: string; high: string; offer: Choice | null } | null;
  table: Table | null;
}

/** Lay reading options over those that are set. */
export type Apply = (options: Choice["options"]) => void;
