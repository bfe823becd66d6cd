import { useLayoutEffect } from "preact/hooks";
import { useStore } from "../../basics/store";
import { useLingering } from "../../ui/Activity";
import { later } from "../../ui/later";
import { errand, type Guess } from "../import/guess";

const Confirm = later(() => import("./dialogs").then((m) => m.Confirm));

/** Holds an errand back while the input `isBeingRead`, and then until a guess is confirmed. */
export function ConfirmFirst({
  guess,
  isBeingRead,
}: {
  guess: Guess | null;
  isBeingRead: boolean;
}) {
  const wanted = useStore(errand);
  const drop = () => errand.set(null);
  const go = () => {
    drop();
    wanted?.go();
  };
  useLayoutEffect(() => {
    if (wanted && !guess && !isBeingRead) go();
  });
  useLayoutEffect(() => drop, []);
  const isSlow = useLingering(wanted !== null && isBeingRead);
  return wanted && (guess || isSlow) ? (
    <Confirm {...{ ...wanted, guess, go }} onClose={drop} />
  ) : null;
}
