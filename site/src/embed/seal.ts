/** A carried result opens with a checksum of what was counted, so that an edit by hand voids it. */
import { crc32 } from "../basics/crc32";
import { SEALED, type WrittenTally } from "./messages";

type Attributes = WrittenTally["attributes"];

/** The attributes with the checksum taken off `result`, or without a result that fails it. */
export function unsealed(attributes: Attributes, ballots: string): Attributes {
  const { result, ...others } = attributes;
  if (result === undefined) return others;
  const [, seal, packed] = /^([\da-f]{8})\.(.*)$/s.exec(result.trim()) ?? [];
  if (!seal || !packed) return { ...others, result: "damaged" };
  // An editor may indent the ballots or part them by blank lines, which changes no count.
  const lines = ballots.trim().replace(/\s*\n\s*/g, "\n");
  const counted = [...SEALED.map((name) => attributes[name] ?? ""), lines].join("\n");
  return crc32(counted) === Number.parseInt(seal, 16) ? { ...others, result: packed } : others;
}
