// The page: header, simplex, panels and transport, or one of them alone when embedded.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Stage } from "../stage/Stage";
import { StageControls } from "../stage/StageControls";
import { Transport } from "../stage/Transport";
import { hasFirstPicture } from "../state/appearance";
import { dismiss, notices } from "../state/notices";
import { linkTo, state } from "../state/store";
import { onDemand } from "../ui/lazy";
import { Dialogs } from "./dialogs";
import { Header } from "./Header";
import { followKeys } from "./keys";
import { Panel, Tabs } from "./Panels";

const tour = onDemand(() => import("../tour/Tour"));

function Notices(): JSX.Element {
  return (
    <div class="notices" role="alert">
      {notices.value.map((message) => (
        <p key={message}>
          <span>{message}</span>
          <button type="button" onClick={() => dismiss(message)}>
            Dismiss
          </button>
        </p>
      ))}
    </div>
  );
}

export function App(): JSX.Element {
  const show = state.show.value;
  const isEmbedded = show === "simplex" || show === "panel";
  const Tour = state.tour.value && !isEmbedded ? tour()?.Tour : undefined;
  useEffect(followKeys, []);
  if (show === "panel") hasFirstPicture.value = true;
  return (
    <div class="app">
      {!isEmbedded && <Header />}
      <Notices />
      <main>
        {show !== "panel" && (
          <section class="left" aria-label="Simplex">
            <Stage />
            <StageControls />
          </section>
        )}
        {show !== "simplex" && (
          <div class="right">
            {Tour && <Tour />}
            {!isEmbedded && <Tabs />}
            <Panel />
          </div>
        )}
      </main>
      {show !== "panel" && <Transport />}
      {isEmbedded && (
        <a
          class="open-whole"
          href={linkTo({ show: "page" })}
          target="_blank"
          rel="noopener"
          onClick={({ currentTarget }) => currentTarget.setAttribute("href", linkTo({ show: "page" }))}
        >
          Open in Reverse Explorer
        </a>
      )}
      <Dialogs />
    </div>
  );
}
