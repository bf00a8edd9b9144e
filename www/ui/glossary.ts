// The definitions of the terms in the panels and lessons.
import text from "../lessons/glossary.md?raw";
import { parseContent } from "./content";

export const GLOSSARY = new Map(
  parseContent(text).sections.map(({ title, paragraphs }) => [title, paragraphs.join(" ")]),
);

export function definitionOf(term: string): string {
  const definition = GLOSSARY.get(term);
  if (definition === undefined) throw new Error(`The glossary has no entry “${term}”.`);
  return definition;
}
