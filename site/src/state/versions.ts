/** What the readers of each version know. Given more they could miscount, so it needs a later one. */
import { confirmationOf } from "../runtime/confirmation";
import { boxesOf, type Options, type Source } from "../runtime/source";
import type { Workspace } from "./workspace";

export const NEWEST = 3;

const COUNTING = `divisor pareto_divisor phantom_candidates phantom_voters phantom_figures
  phantom_divisor transform seed`;
const SHARING = "seats method divisor threshold min_seats seed";
const READING = `format encoding min_score max_score transpose columns question weight_column words
  answers top_k ranked skip_bad totals header_row delimiter decimal sheet stakes`;
const READING_VOTES = `${READING} name_column votes_column district exclude`;

function within(known: string, options: Options = {}): boolean {
  return Object.keys(options).every((name) => known.split(/\s+/).includes(name));
}

function fitsVersion1({ ballots, options, votes, partyOptions, voting }: Workspace): boolean {
  return (
    !ballots.boxes &&
    !voting &&
    within(COUNTING, options) &&
    within(SHARING, partyOptions) &&
    within(READING, ballots.reading) &&
    within(READING_VOTES, votes?.reading)
  );
}

/** A reader of version 2 would make a guess of its own in place of a confirmed one. */
function needsVersion3(source: Source): boolean {
  const { best, separator, subtotals, header_row, voter_column, format } = source.reading;
  return (
    confirmationOf(source) !== null ||
    [best, separator, subtotals].some((value) => value !== undefined) ||
    [header_row, voter_column].some(Array.isArray) ||
    format === "xls" ||
    format === "ods"
  );
}

/** The oldest version that holds all of it. */
export function versionFor(workspace: Workspace): number {
  const { ballots, votes } = workspace;
  if ([ballots, ...boxesOf(ballots), ...(votes ? [votes] : [])].some(needsVersion3)) return 3;
  return fitsVersion1(workspace) ? 1 : 2;
}
