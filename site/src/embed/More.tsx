import { useEffect, useState } from "preact/hooks";

/** Less than this is only the margin under the foot. */
const SLACK = 12;

/** A plain iframe may be too short, and a phone shows no scroll bar to say so. */
export function More() {
  const [hasMore, setHasMore] = useState(false);
  useEffect(() => {
    const look = () => setHasMore(document.body.offsetHeight - scrollY - innerHeight > SLACK);
    const observer = new ResizeObserver(look);
    observer.observe(document.body);
    addEventListener("scroll", look);
    addEventListener("resize", look);
    return () => {
      observer.disconnect();
      removeEventListener("scroll", look);
      removeEventListener("resize", look);
    };
  }, []);
  if (!hasMore) return null;
  return (
    <aside class="more-below screen-only">
      <button type="button" onClick={() => scrollBy(0, innerHeight * 0.7)}>
        More below ↓
      </button>
    </aside>
  );
}
