import { useLayoutEffect } from "preact/hooks";
import { announce, announcement, holdAnnouncements } from "../basics/announce";
import { useStore } from "../basics/store";

/**
 * Have `text` read out whenever it changes. Null says nothing, as while an answer is awaited. What
 * was said stays in the page for a screen reader to find, so it goes when it is no longer true.
 */
export function useAnnounced(topic: string, text: string | null): void {
  useLayoutEffect(() => {
    announce(topic, text ?? "");
    return () => {
      announce(topic, "");
      if (text && announcement.get().includes(text)) announcement.set("");
    };
  }, [text]);
}

export function Announcer() {
  useLayoutEffect(() => {
    addEventListener("input", holdAnnouncements);
    return () => removeEventListener("input", holdAnnouncements);
  }, []);
  return (
    <p class="visually-hidden announcer" aria-live="polite">
      {useStore(announcement)}
    </p>
  );
}
