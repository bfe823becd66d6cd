/** The engine's accounts of what it read. */
import type { Options } from "../../runtime/source";

export interface Choice {
  label: string;
  options: Record<string, unknown>;
}

/** What the accounts of ballots and of party votes have in common. */
export interface Findings {
  lines: string[];
  notices: string[];
  guesses: { text: string; choices: Choice[] }[];
  set_aside?: { line: number; text: string; reason: string }[];
}

export interface Account extends Findings {
  format: string;
  /** In voters. */
  ballots: { received: string; counted: string };
  encoding: string | null;
  scale: { low: string; high: string; source: string };
  columns: { number: number; header: string; role: "candidate" | "weight" | "ignored" }[];
  questions: string[];
  question: string | null;
  words: { word: string; score: string }[];
  /** Which of a voter's ballots count. */
  repeats: string | null;
  /** Empty unless there are several. */
  boxes: Account[];
}

export interface Reading {
  candidates: string[];
  /** How many different ballots there are. */
  distinct: number;
  account: Account;
}

/** The options with a choice applied. Columns and words belong to a question, and go with it. */
export function withChoice(reading: Options, chosen: Choice["options"]): Options {
  const { columns, words, ...lasting } = reading;
  const merged = Object.entries({ ...("question" in chosen ? lasting : reading), ...chosen });
  return Object.fromEntries(merged.filter(([, value]) => value !== null)) as Options;
}
