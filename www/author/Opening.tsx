// Opens a lesson's file, from a button or by a drop, and names its mistakes.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { decode } from "../files/saved";
import { turnTo } from "../state/touring";
import { mistakesOf } from "../tour/checking";
import { type Lesson, MAX_BYTES, type Mistake, TOO_LARGE } from "../tour/file/lesson";
import { pack } from "../tour/file/pack";
import { readLesson } from "../tour/file/read";
import { stateOfPage } from "../tour/lessons";
import { Mistakes } from "../tour/Mistakes";
import { FileButton } from "../ui/fields";
import { counted } from "../ui/format";
import { Progress } from "../ui/Outcome";
import { useJob } from "../ui/tasks";
import { startFrom } from "./Author";

interface Opened {
  name: string;
  text: string;
  lesson: Lesson;
  mistakes: Mistake[];
}

/** Old editors on Windows save in its Western encoding. That cannot be told from others of one byte, so the guess is said. */
function textOf(bytes: Uint8Array): [string, Mistake[]] {
  try {
    return [decode(bytes), []];
  } catch {
    const text = new TextDecoder("windows-1252").decode(bytes);
    const line = text.slice(0, text.search(/[^\0-\x7f]/)).split(/\r\n?|\n/).length;
    const message =
      "The file is not UTF-8, so it was read as Western European text. If letters look wrong, save it as UTF-8.";
    return [text, [{ line, message }]];
  }
}

async function open(file: File, signal: AbortSignal, advance: (done: number) => void): Promise<Opened> {
  // In UTF-16 the same text takes up to twice the room.
  if (file.size > 2 * MAX_BYTES + 2) throw new Error(TOO_LARGE);
  const [text, guesses] = textOf(new Uint8Array(await file.arrayBuffer()));
  const { lesson, mistakes } = readLesson(text);
  if (lesson.pages.length === 0)
    throw new Error(
      text.trim()
        ? "This is no lesson. A lesson is plain Markdown, in which each page starts with a line such as “## Its title”."
        : "The file is empty.",
    );
  for (const [index, page] of lesson.pages.entries()) {
    mistakes.push(...(await mistakesOf(page, signal)));
    advance(index / lesson.pages.length);
  }
  return { name: file.name, text, lesson, mistakes: [...guesses, ...mistakes] };
}

export function Opening({ onClose }: { onClose(): void }): JSX.Element {
  const job = useJob<Opened>();
  const play = ({ text }: Opened): void => {
    turnTo(stateOfPage(pack(text), 1));
    onClose();
  };
  const take = (file: File): void =>
    job.request(async (signal, _report, advance) => {
      const opened = await open(file, signal, advance);
      if (opened.mistakes.length === 0 && !signal.aborted) play(opened);
      return opened;
    });
  useEffect(() => {
    const listening = new AbortController();
    const drop = (event: DragEvent): void => {
      event.preventDefault();
      const file = event.dataTransfer?.files[0];
      if (file && event.type === "drop") take(file);
    };
    for (const type of ["dragover", "drop"] as const) addEventListener(type, drop, listening);
    return () => listening.abort();
  }, []);
  const [error, opened] = [job.error.value, job.status.value === "done" ? job.value.value : undefined];
  return (
    <>
      <div class="row">
        <FileButton
          label="Open a lesson's file"
          accept=".md,.markdown,.txt,text/markdown,text/plain"
          onFile={take}
        />
        <span class="aside">or drop it here. That leaves your own lesson as it is.</span>
      </div>
      <Progress job={job} />
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {!error && opened && opened.mistakes.length > 0 && (
        <div class="note warning" role="alert" ref={(note) => note?.scrollIntoView({ block: "nearest" })}>
          {opened.name} has {counted(opened.lesson.pages.length, "page")}, and{" "}
          {counted(opened.mistakes.length, "mistake")}.
          <Mistakes mistakes={opened.mistakes} />
          <div class="row">
            <button type="button" class="primary" onClick={() => play(opened)}>
              Play it as it is
            </button>
            <button type="button" onClick={() => startFrom(opened.lesson)}>
              Edit it here
            </button>
          </div>
        </div>
      )}
    </>
  );
}
