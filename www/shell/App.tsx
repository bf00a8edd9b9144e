// The page's frame: header, stage, side and step bar. The open view fills it, and the style sheets
// arrange it for each way of showing.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { StepBar } from "../stage/StepBar";
import { stepping } from "../state/motion";
import { dismiss, notices } from "../state/notices";
import { isEmbedded, linkTo, state } from "../state/store";
import { onDemand } from "../ui/lazy";
import { stageHost } from "../view/View";
import { Dialogs } from "./Dialogs";
import { Examples } from "./Examples";
import { Header } from "./Header";
import { followKeys } from "./keys";
import { Panel, Tabs } from "./Panels";
import { PointField } from "./PointField";

const tour = onDemand(() => import("../tour/Tour"));

const keepHost = (element: HTMLElement | null): void => {
  stageHost.value = element;
};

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
  const [show, side] = [state.show.value, useRef<HTMLDivElement>(null)];
  const [isWhole, isBare] = [show === "page" || show === "large", show === "simplex" || show === "figure"];
  const isTouring = state.tour.value !== "" && !isBare;
  const Tour = isTouring ? tour()?.Tour : undefined;
  useEffect(followKeys, []);
  useLayoutEffect(() => {
    side.current?.scrollTo(0, 0);
    if (isTouring && !isEmbedded.peek()) scrollTo(0, 0);
  }, [state.panel.value, state.tour.value, state.page.value]);
  return (
    <div class="app" data-touring={isTouring || undefined}>
      {isWhole && <Header />}
      <Notices />
      <main>
        <section ref={keepHost} class="figure" aria-label="Figure" />
        <div ref={side} class="side" hidden={isBare}>
          {isTouring && (Tour ? <Tour /> : <div aria-busy="true" />)}
          {!isWhole && isTouring && (
            <div hidden>
              <PointField />
              <Examples />
            </div>
          )}
          {isWhole && !isTouring && <Tabs />}
          <Panel />
        </div>
      </main>
      {stepping.value && <StepBar />}
      {!isWhole && (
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
