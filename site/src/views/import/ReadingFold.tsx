import type { ComponentChildren } from "preact";
import { counted } from "../../basics/numbers";
import type { Source } from "../../runtime/source";
import { withoutLayout } from "../../state/ballotRules";
import type { Slot } from "../../state/slots";
import { Fold } from "../../ui/Fold";
import type { OptionsProps } from "../../ui/OptionFields";

interface Props {
  slot: Slot;
  source: Source;
  children: (edit: OptionsProps) => ComponentChildren;
}

/** Folds the reading options away, but never hides the fact that some are set. */
export function ReadingFold({ slot, source, children }: Props) {
  const edit: OptionsProps = {
    options: source.reading,
    onChange: (reading) => slot.edit({ ...source, reading }),
  };
  const lasting = withoutLayout(source.reading);
  const overrides = Object.keys(source.reading).length - Object.keys(lasting).length;
  return (
    <>
      {overrides > 0 && (
        <p class="row spread hint">
          Read with {counted(overrides, "setting")} of yours.
          <button type="button" class="screen-only" onClick={() => edit.onChange(lasting)}>
            Reset the reading
          </button>
        </p>
      )}
      <Fold title="Change how it is read">{children(edit)}</Fold>
    </>
  );
}
