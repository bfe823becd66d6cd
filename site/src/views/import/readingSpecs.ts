/** The reading options as form fields. docs/input.md says what each does. */

import { capitalised } from "../../basics/words";
import { catalogue } from "../../runtime/catalogue";
import type { Json } from "../../runtime/source";
import type { OptionSpec } from "../../ui/OptionFields";
import type { Account } from "./types";

const either = (yes: string, no: string): [Json, string][] => [
  [true, yes],
  [false, no],
];

const SHARED: OptionSpec[] = [
  {
    option: "skip_bad",
    label: "A bad line",
    unset: "Stops the count",
    kind: [[true, "Is set aside"]],
  },
  {
    option: "header_row",
    label: "Header line",
    unset: "Automatic",
    kind: "whole",
    hint: "0 if there is none.",
  },
  { option: "totals", label: "The last row", kind: either("Holds totals", "Is like the rest") },
  {
    option: "delimiter",
    label: "Separator",
    kind: [
      [",", "Comma"],
      [";", "Semicolon"],
      ["\t", "Tab"],
      [" ", "Space"],
      ["|", "Vertical bar"],
    ],
  },
  {
    option: "decimal",
    label: "Decimal mark",
    kind: [
      [".", "Point"],
      [",", "Comma"],
    ],
  },
  {
    option: "sheet",
    label: "Sheet",
    unset: "Automatic",
    kind: "whole",
    hint: "Its name or number.",
  },
  { option: "encoding", label: "Encoding", unset: "Automatic", hint: "Such as cp1250." },
];

export const VOTE_SPECS: OptionSpec[] = [
  { option: "name_column", label: "Column of names", unset: "Automatic", kind: "whole" },
  { option: "votes_column", label: "Column of figures", unset: "Automatic", kind: "whole" },
  { option: "district", label: "District or year" },
  { option: "exclude", label: "Rows to leave out", kind: "list", hint: "Parted by semicolons." },
  ...SHARED,
];

const MOST_MARKS: OptionSpec = {
  option: "max_marks",
  label: "Most marks",
  unset: "No limit",
  kind: "whole",
  hint: "A ballot with more is spoilt.",
};

/** The rules of the ballot that have a field. */
export function ruleSpecs(scale: { low: string; high: string } | null | undefined): OptionSpec[] {
  return [
    { option: "min_score", label: "Lowest score", unset: scale?.low },
    { option: "max_score", label: "Top score", unset: scale?.high },
    MOST_MARKS,
  ];
}

function weightSpec({ columns }: Account): OptionSpec {
  const named = columns.map(({ number, header }): [Json, string] => [
    number,
    header || `Column ${number}`,
  ]);
  return { option: "weight_column", label: "Weight column", kind: [[false, "None"], ...named] };
}

/** Without an account, as when the input was refused, every option is offered. */
export function ballotSpecs(account: Account | null): OptionSpec[] {
  const formats = catalogue.formats.map(({ name, title }): [Json, string] => [
    name,
    capitalised(title.replace(/^an? /, "")),
  ]);
  return [
    { option: "format", label: "Format", kind: formats },
    { option: "transpose", label: "Each row is", kind: either("A candidate", "A voter") },
    account
      ? weightSpec(account)
      : { option: "weight_column", label: "Weight column", unset: "Automatic", kind: "whole" },
    { option: "ranked", label: "Numbers are", kind: either("Ranks", "Scores") },
    { option: "top_k", label: "Approve the top", kind: "whole", hint: "Places of a ranking." },
    {
      option: "answers",
      label: "Answers with commas",
      kind: "list",
      hint: "Parted by semicolons.",
    },
    ...SHARED,
  ];
}
