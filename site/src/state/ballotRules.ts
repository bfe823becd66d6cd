/**
 * The election's rules about a single ballot, such as the cap on marks. The engine applies them as
 * it reads, so they travel in each box's `reading`. But they belong to the election and not to the
 * file: they outlast a reset of the reading, and pass to the ballots that take a box's place.
 */
import {
  BALLOT_RULES,
  type BallotRule,
  ballotRulesIn,
  boxesOf,
  fromBoxes,
  type Json,
  type Options,
  omitting,
  type Source,
} from "../runtime/source";

/** What a reset leaves: the rules, and the stakes, which are a second file and no setting. */
export function withoutLayout(reading: Options): Options {
  const { stakes } = reading;
  return { ...ballotRulesIn(reading), ...(typeof stakes === "string" && { stakes }) };
}

/** Give every box these rules, unless it has its own. */
export function underRules(ballots: Source, rules: Options): Source {
  if (Object.keys(rules).length === 0) return ballots;
  const boxes = boxesOf(ballots).map((box) => ({ ...box, reading: { ...rules, ...box.reading } }));
  return fromBoxes(boxes, ballots.reading);
}

/** Take these rules from every box, and from their sum. */
export function withoutRules(ballots: Source, rules: readonly BallotRule[]): Source {
  const has = ({ reading }: Source) => rules.some((rule) => rule in reading);
  if (![ballots, ...boxesOf(ballots)].some(has)) return ballots;
  const rest = ({ reading }: Source) => omitting(reading, (name) => rules.some((r) => r === name));
  const boxes = boxesOf(ballots).map((box) => (has(box) ? { ...box, reading: rest(box) } : box));
  return fromBoxes(boxes, rest(ballots));
}

export function hasBallotRules(ballots: Source): boolean {
  return withoutRules(ballots, BALLOT_RULES) !== ballots;
}

/** The rule as it holds in each box. */
export function ruleByBox(ballots: Source, rule: BallotRule): (Json | undefined)[] {
  return boxesOf(ballots).map(({ reading }) => reading[rule] ?? ballots.reading[rule]);
}
