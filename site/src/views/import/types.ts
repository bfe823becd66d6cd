/** The engine's accounts of what it read. */
import { readingOf } from "../../runtime/confirmation";
import type { Options, Source } from "../../runtime/source";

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
  guessed: boolean;
  read_back: string[];
  /** The options that give this reading with nothing guessed. */
  settled: Options;
  questions?: string[];
  question?: string | null;
  boxes?: Findings[];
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

/** The source with a choice applied. Columns and words belong to a question, and go with it. */
export function withChoice(source: Source, chosen: Choice["options"]): Source {
  const { columns, words, ...lasting } = source.reading;
  const merged = { ...("question" in chosen ? lasting : source.reading), ...chosen };
  if (Array.isArray(chosen.skip_lines)) {
    // The engine repeats the lines that it was given. Those that it once guessed are not the user's.
    const [own, given] = [source.reading, readingOf(source)].map((each) =>
      [each.skip_lines].flat(),
    );
    const lines = chosen.skip_lines.filter((line) => own?.includes(line) || !given?.includes(line));
    merged.skip_lines = lines.length > 0 ? lines : null;
  }
  const entries = Object.entries(merged).filter(([, value]) => value !== null);
  return { ...source, reading: Object.fromEntries(entries) as Options };
}
