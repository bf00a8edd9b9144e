// The tabs, and the panel that is open.
import type { JSX } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../engine/calls";
import Orbit from "../panels/orbit/Orbit";
import type { State } from "../state/fields";
import { coordinates } from "../state/orbit";
import { state, update } from "../state/store";
import { onDemand } from "../ui/lazy";
import { lack, type Need, Needs } from "./Needs";

type Id = State["panel"];
type Entry = [group: string, name: string, load: () => (() => JSX.Element) | undefined, need?: Need];

const lazy = (load: () => Promise<{ default: () => JSX.Element }>): Entry[2] =>
  onDemand(async () => (await load()).default);

const PANELS: Record<Id, Entry> = {
  orbit: ["Orbit", "Orbit", () => Orbit],
  cylinders: ["Cylinders", "Cylinders", lazy(() => import("../panels/cylinders/Cylinders")), "plane"],
  words: ["Words", "Letters", lazy(() => import("../panels/words/Word"))],
  balance: ["Words", "Balance", lazy(() => import("../panels/words/Balance"))],
  complexity: ["Words", "Complexity", lazy(() => import("../panels/words/Complexity"))],
  fractal: ["Words", "Fractal", lazy(() => import("../panels/words/Fractal")), "plane"],
  planes: ["Words", "Planes", lazy(() => import("../panels/words/Planes")), "plane"],
  theorem: ["Words", "Theorem", lazy(() => import("../panels/words/Theorem")), "theorem"],
  measure: ["Measure", "Density", lazy(() => import("../panels/measure/Density")), "plane"],
  jump: ["Measure", "Jump map", lazy(() => import("../panels/measure/Jump")), "reverse"],
  extension: ["Measure", "Natural extension", lazy(() => import("../panels/measure/Extension")), "plane"],
  exponents: ["Exponents", "λ₂", lazy(() => import("../panels/exponents/Exponents"))],
  corrector: ["Exponents", "The corrector", lazy(() => import("../panels/proof/Corrector")), "density"],
  ranking: ["Exponents", "Ranking", lazy(() => import("../panels/exponents/Ranking"))],
  compare: ["Compare", "Side by side", lazy(() => import("../panels/compare/Compare"))],
  editor: ["Compare", "Your own", lazy(() => import("../panels/compare/Editor"))],
};
const IDS = Object.keys(PANELS) as Id[];

function TabList({
  label,
  tabs,
  chosen,
}: {
  label: string;
  tabs: [Id, string][];
  chosen: string;
}): JSX.Element {
  const step = (event: KeyboardEvent, index: number): void => {
    const by = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    const next =
      by && (event.currentTarget as HTMLElement).parentElement?.children[(index + by) % tabs.length];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  };
  return (
    <div role="tablist" aria-label={label}>
      {tabs.map(([id, name], index) => (
        <button
          type="button"
          key={id}
          role="tab"
          aria-selected={name === chosen}
          aria-controls="panel"
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => update({ panel: id, figure: "" })}
          onKeyDown={(event) => step(event, index)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function Tabs(): JSX.Element {
  const [group, name] = PANELS[state.panel.value];
  const firsts = IDS.filter((id) => IDS.find((other) => PANELS[other][0] === PANELS[id][0]) === id);
  const members = IDS.filter((id) => PANELS[id][0] === group);
  return (
    <div class="tabs">
      <TabList label="Panels" tabs={firsts.map((id) => [id, PANELS[id][0]])} chosen={group} />
      {members.length > 1 && (
        <TabList label={group} tabs={members.map((id) => [id, PANELS[id][1]])} chosen={name} />
      )}
    </div>
  );
}

function Guarded({ Content }: { Content: () => JSX.Element }): JSX.Element {
  const [error] = useErrorBoundary((cause) => console.error(cause));
  return error ? (
    <p class="note" role="alert">
      This panel failed: {messageOf(error)}
    </p>
  ) : (
    <Content />
  );
}

export function Panel(): JSX.Element {
  const id = state.panel.value;
  const [, name, load, need] = PANELS[id];
  const lacking = lack(need);
  const Content = lacking ? undefined : load();
  // A panel starts afresh with each algorithm, so that no result is read with another's digits.
  const key =
    id === "editor" ? id : `${id} ${state.algorithm.value} ${state.definition.value} ${coordinates.value}`;
  return (
    <div
      id="panel"
      class="panel"
      role="tabpanel"
      aria-label={name}
      aria-busy={!Content && !lacking}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the side scrolls, by keyboard too
      tabIndex={0}
    >
      {lacking && need && <Needs need={need} />}
      {Content && <Guarded key={key} Content={Content} />}
    </div>
  );
}
