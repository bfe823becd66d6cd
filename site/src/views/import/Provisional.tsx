import "./provisional.css";
import { useState } from "preact/hooks";
import { useStore } from "../../basics/store";
import type { Source } from "../../runtime/source";
import type { Slot } from "../../state/slots";
import { useAnnounced } from "../../ui/Announcer";
import { later } from "../../ui/later";
import { errand, type Guess } from "./guess";

const ReadBack = later(() => import("./ReadBack").then((m) => m.ReadBack));
const TableDialog = later(() => import("./ImportView").then((m) => m.TableDialog));

interface Props {
  guess: Guess | null;
  slot: Slot;
  /** Of several ballot boxes, the open one. */
  open: Source;
}

/** Stands above a result for as long as it rests on a guess. */
export function Provisional({ guess, slot, open }: Props) {
  const [mending, setMending] = useState(false);
  const isAskedElsewhere = useStore(errand) !== null;
  useAnnounced("guess", guess && "The result is provisional. Check how the input was read.");
  return (
    <>
      {guess && (
        <section class="panel provisional" aria-labelledby="provisional">
          <h2 id="provisional">Provisional result</h2>
          {!isAskedElsewhere && <ReadBack guess={guess} onMend={() => setMending(true)} />}
        </section>
      )}
      {mending && <TableDialog slot={slot} source={open} onClose={() => setMending(false)} />}
    </>
  );
}
