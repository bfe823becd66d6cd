import { useExternal, useStore } from "../basics/store";
import { waiting } from "../state/files";
import { VIEW_TITLES } from "../state/navigation";
import { getWorkspace, subscribe, type Workspace } from "../state/workspace";
import { Activity } from "../ui/Activity";
import { Announcer, useAnnounced } from "../ui/Announcer";
import { later } from "../ui/later";
import { DropZone } from "../views/ballots/DropZone";
import { KeepFooter } from "../views/share/KeepFooter";
import { KeepNotices } from "../views/share/KeepNotices";
import { KeepPanel } from "../views/share/KeepPanel";
import { ElectionView } from "./ElectionView";
import { Header } from "./Header";

const Booth = later(() => import("../views/entry/Booth").then((m) => m.Booth));
const MethodsPage = later(() => import("../views/guide/MethodsPage").then((m) => m.MethodsPage));
const PartiesView = later(() => import("../views/parties/PartiesView").then((m) => m.PartiesView));
const WaitingFile = later(() => import("../views/ballots/WaitingFile").then((m) => m.WaitingFile));

function CurrentView({ workspace }: { workspace: Workspace }) {
  useAnnounced("view", `${VIEW_TITLES[workspace.view]}.`);
  if (workspace.view === "methods") return <MethodsPage />;
  if (workspace.view !== "parties") return <ElectionView workspace={workspace} />;
  return (
    <PartiesView
      workspace={workspace}
      keeping={(read) => <KeepPanel workspace={workspace} {...read} />}
    />
  );
}

/** `generation` changes when the workspace is replaced, which drops all that the views remember. */
export function App({ generation }: { generation: number }) {
  const workspace = useExternal(getWorkspace, subscribe);
  const arrival = useStore(waiting);
  if (workspace.voting) return <Booth workspace={workspace} />;
  return (
    <>
      <Header view={workspace.view} />
      <main>
        <KeepNotices />
        <CurrentView key={generation} workspace={workspace} />
        <Activity hasAnnouncer />
        <Announcer />
        <DropZone />
        {arrival && <WaitingFile key={arrival.at} arrival={arrival} />}
      </main>
      <footer class="hint screen-only">
        <KeepFooter />
        <p>
          Counted exactly by Seatwise. The methods are from Martin Djukanović,{" "}
          <cite>Generalizations of Divisor Methods to Approval and Score Voting</cite>.
        </p>
      </footer>
    </>
  );
}
