// The page's languages and their one-line messages, read from the catalogue.
import { readFileSync, readdirSync } from "node:fs";

const LOCALES = "static/locales";

/** English is first. */
export const LANGUAGES = ["en", ...readdirSync(LOCALES).filter((tag) => tag !== "en")];

/** A map from ids to texts. */
export function messages(language) {
  const files = readdirSync(`${LOCALES}/${language}`).filter((name) => name.endsWith(".ftl"));
  const text = files.map((name) => readFileSync(`${LOCALES}/${language}/${name}`, "utf8")).join("\n");
  return new Map([...text.matchAll(/^(\w+) = ([^{\n]+)$/gm)].map(([, id, words]) => [id, words]));
}

/** For each English text, what the messages with that text say in every language. */
export function labelsByEnglish() {
  const all = LANGUAGES.map(messages);
  const labels = {};
  for (const [id, english] of all[0]) {
    labels[english] = [...(labels[english] ?? []), ...all.flatMap((language) => language.get(id) ?? [])];
  }
  return labels;
}
