import { type Closable, Dialog } from "../../../ui/Dialog";
import type { Errand, Guess } from "../../import/guess";
import { ReadBack } from "../../import/ReadBack";

export function Confirm(props: Closable & Errand & { guess: Guess | null }) {
  const { title, guess, regardless, go, onClose } = props;
  return (
    <Dialog {...{ title, onClose }}>
      {guess ? (
        <ReadBack guess={guess}>
          <form method="dialog">
            <button type="submit">No, go back</button>
          </form>
          {regardless && (
            <button type="button" onClick={go}>
              {regardless}
            </button>
          )}
        </ReadBack>
      ) : (
        <p class="hint">Waiting for the input to be read…</p>
      )}
    </Dialog>
  );
}
