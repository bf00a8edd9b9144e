// The limit word: its letters, their frequencies, and the substitutions that make it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DigitList } from "../../engine/digits";
import type { Levels, WordReport } from "../../generated/engine.js";
import { orbit, sizedFacts, step } from "../../state/orbit";
import { isDragging } from "../../state/pointer";
import { state, update } from "../../state/store";
import { isTyped, system, wordSubject } from "../../state/typed";
import { Figure } from "../../ui/Figure";
import { Slider, WholeField } from "../../ui/fields";
import type { Cell } from "../../ui/format";
import { count, shorten } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Chip, Digits, Letters } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useCall } from "../../ui/tasks";
import { View } from "../../view/View";
import { useConvergence, Weakness } from "../orbits";
import { Integers } from "./Integers";
import { Profile } from "./Profile";
import { FirstLetter, prefixOf, Sequence } from "./Sequence";
import { alphabetNow, everyLetter, isCounted, Source } from "./Source";

const LEAST_LEVELS = 6;
const SPOKEN = 40;
const WHILE_DRAGGING = 100_000;

/** The letters that have an image in some row. */
const headsOf = (rows: string[]): string[] =>
  [...everyLetter()].filter((letter) => rows.some((own) => own.includes(letter)));

/** A row's images under those heads. */
const underHeads = (all: string[], heads: string, images: Cell[]): Cell[] =>
  all.map((letter) => images[[...heads].indexOf(letter)] ?? "");

const imageHead = (letter: string): string => `image of ${letter}`;

export const lettersCell = (word: string, more = false): Cell => ({
  text: word + (more ? "…" : ""),
  shown: <Letters word={word} alphabet={everyLetter()} more={more} />,
});

function Letterpress({ report, levels }: { report: WordReport; levels: Levels | undefined }): JSX.Element {
  const {
    level = 0,
    heads = report.alphabet,
    images = [...report.alphabet].map((letter): [string, boolean] => [letter, false]),
  } = levels?.levels.findLast((own) => own.level <= step.value) ?? {};
  return (
    <Figure
      name="word"
      title="From letters to the limit word"
      description={`After ${level} substitutions the images of the letters start ${images.map(([start]) => start).join(", ")}. The word reads ${report.excerpt.slice(0, SPOKEN)}.`}
      aspect={1.3}
      figure={{
        word: {
          alphabet: report.alphabet,
          letters: report.excerpt,
          offset: report.offset,
          level,
          heads,
          images,
        },
      }}
    />
  );
}

function Report({ length, shortfall, counts, position, strip, alphabet }: WordReport): JSX.Element {
  return (
    <>
      {shortfall && (
        <p class="note" role="status">
          {shortfall} It has {count(length)} {length === 1 ? "letter" : "letters"}.
        </p>
      )}
      <Part name="frequencies">
        <Table
          title="Letter frequencies"
          head={[
            "letter",
            "count (exact)",
            "frequency",
            ...(position ? [isTyped.value ? "its limit" : "coordinate of the point"] : []),
          ]}
          rows={counts.map((total, letter) => [
            lettersCell(alphabet[letter] ?? ""),
            { text: String(total), shown: count(total) },
            (total / length).toFixed(8),
            ...(position ? [position[letter]?.toFixed(8) ?? ""] : []),
          ])}
        />
      </Part>
      {!position && !shortfall && (
        <p class="aside">
          The substitution is not primitive on these letters, so their frequencies need not have limits.
        </p>
      )}
      <Figure
        name="strip"
        title="The word as a strip"
        description="Each column shows the shares of the letters in its stretch of the word. The table gives their totals."
        aspect={8.4 / (strip.rows.length + 0.2)}
        figure={{ strip }}
      />
    </>
  );
}

function Excerpt({ length, offset, excerpt, alphabet }: WordReport): JSX.Element {
  return (
    <>
      {length > excerpt.length && (
        <div class="row">
          <span class="label">from letter {count(offset + 1)}</span>
          <Slider
            label="First letter shown"
            value={offset}
            most={length - excerpt.length}
            onChange={(offset) => update({ offset }, "gesture")}
          />
        </div>
      )}
      <p data-excerpt>
        {offset > 0 && "…"}
        <Letters word={excerpt} alphabet={alphabet} more={offset + excerpt.length < length} />
      </p>
    </>
  );
}

function ByLevel({ levels, digits }: Levels & { digits: DigitList }): JSX.Element {
  const all = headsOf(levels.map((own) => own.heads));
  const row = ({ level, heads, images }: Levels["levels"][number]): Cell[] => {
    const label = digits.label(level - 1);
    return [
      String(level),
      {
        text: label,
        shown: (
          <Chip index={digits.tone(level - 1)}>
            σ<sub>{shorten(label)}</sub>
          </Chip>
        ),
      },
      ...underHeads(
        all,
        heads,
        images.map((image) => lettersCell(...image)),
      ),
    ];
  };
  return (
    <Table
      title="Level by level, up to the current step"
      head={["level", "applies", ...all.map(imageHead)]}
      rows={levels.map(row)}
      steps={levels.map(({ level }) => level)}
    />
  );
}

function ByDigit(): JSX.Element {
  const [typed, { branches, definition }] = [system.value, sizedFacts.value];
  const rows =
    typed?.substitutions ?? branches.map(({ label, images }) => [label, images, alphabetNow()] as const);
  const all = headsOf(rows.map((row) => row[2]));
  return (
    <Table
      title={typed || definition ? "The substitution of each digit" : "The substitutions of a few digits"}
      head={["digit", ...all.map(imageHead)]}
      rows={rows.map(([label, images, heads]) => [
        label,
        ...underHeads(
          all,
          heads,
          images.map((image) => lettersCell(image)),
        ),
      ])}
    />
  );
}

function Word(): JSX.Element {
  const length = Math.min(state.length.value, isDragging.value ? WHILE_DRAGGING : Infinity);
  const report = useCall("wordReport", [wordSubject.value, prefixOf(length), state.offset.value]);
  const [typed, traced] = [system.value, (isTyped.value ? system : orbit).value];
  const digits = useMemo(
    () => traced?.digits.code(0, Math.max(step.value, LEAST_LEVELS)),
    [traced, step.value],
  );
  const frequencies = useConvergence()
    ? "If it goes on for ever and the cylinders shrink to the point, the point's coordinates are its letter frequencies."
    : "This algorithm's cylinders do not shrink to points, so the letter frequencies need not be the point's coordinates.";
  const levels = useCall("levels", traced && digits && [traced.subject, digits]);
  return (
    <View
      steps="whole"
      figure={
        <Outcome job={report}>
          {(value) => <Letterpress report={value} levels={levels.value.value} />}
        </Outcome>
      }
      text={
        <Prose
          text={
            isTyped.value
              ? "A [[substitution]] replaces each letter by a word. Applied again and again to a letter whose image starts with that letter, it gives longer and longer starts of a fixed point."
              : `Read each digit as a [[substitution]]. Applying this [[directive sequence]] to a letter gives longer and longer starts of a [[limit word]]. ${frequencies}`
          }
        />
      }
      controls={<Source />}
      result={
        <>
          {typed ? <Profile system={typed} /> : <Weakness of="words" />}
          <Value job={report}>{(value) => <Report {...value} />}</Value>
        </>
      }
      details={
        <>
          <div class="row">
            <FirstLetter />
            <WholeField label="letters" name="length" />
          </div>
          {!isTyped.value && <Sequence />}
          <Value job={report}>{(value) => <Excerpt {...value} />}</Value>
          <h2>The substitutions</h2>
          {traced && (
            <p>
              <span class="label">directive</span> <Digits digits={traced.digits} limit={16} />
            </p>
          )}
          <Outcome job={levels}>{(value) => traced && <ByLevel {...value} digits={traced.digits} />}</Outcome>
          <ByDigit />
        </>
      }
    />
  );
}

export default function Words(): JSX.Element {
  return isCounted() ? <Integers /> : <Word />;
}
