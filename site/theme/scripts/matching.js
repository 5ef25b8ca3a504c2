
// Finds and ranks the sections that match a query. Knows nothing of the page.
/* exported prepareIndex, parseQuery, rankSections, findHits */
"use strict";

/**
 * @typedef {{ text: string, folded: string }} Field
 * @typedef {{ page: IndexedPage, id: string, pageTitle: Field, title: Field, body: Field }} Entry
 * @typedef {{ typed: string, pattern: RegExp, notAfter: RegExp }} Term
 * @typedef {{ start: number, end: number, weight: number }} Hit
 */

const cyrillicTwins = "авсенкмртхуі";
const latinTwins = "abcehkmptxyi";

// Inflections of Ukrainian, Russian and English. The lazy stem makes the longest ending win.
const inflected = new RegExp(
  "^(.{3,}?)(?:ього|ьому|ями|ами|ові|еві|ого|его|ому|ему|ими|ыми|іми|ией|иях|иям|ість|ості|ость|ости|" +
    "істю|остью|остей|ост[яе]м|остях|остями|иями|іями|ием|иев|ією|іям|іях|ью|" +
    "ая|яя|ое|ее|ые|ие|ия|ии|ию|ой|ей|ий|ый|ій|ої|ою|ею|єю|ую|юю|ах|ях|ам|ям|ом|ем|ів|їв|ов|ев|их|ых|іх|им|ым|ім|ія|ії|ію|" +
    "[аяуюеєоиыіїьй]|ies|ing|ed|es|[sey])$",
  "u",
);

/**
 * Removes the differences that a reader does not mean. It keeps the length, so
 * that a place in the result is a place in the text.
 * @param {string} text
 */
function fold(text) {
  return text
    .replace(/İ/g, "i")
    .toLowerCase()
    .replace(/ё/g, "е")
    .replace(/ґ/g, "г")
    .replace(/(^|\P{L})й(?=[^аеиоуыэяюєії\P{L}])/gu, "$1і") // ймовірність, імовірність
    .replace(/(про)є(?=к)/g, "$1е") // both spellings of проєкт are in use
    .replace(/µ/g, "μ")
    .replace(/[’ʼ‘`´]/g, "'")
    .replace(/[−–‑]/g, "-")
    .replace(/[ø∅]|[φф](?=\d)/g, "⌀")
    .replace(/(^|[^a-zа-яіїєґ])([a-zа-яі]{1,2}\d\d?(?: ?[/-] ?[a-zа-яі]{1,2}(?![a-zа-яіїєґ]))?)/g, (_, before, designation) =>
      before + [...designation].map((letter) => latinTwins[cyrillicTwins.indexOf(letter)] ?? letter).join(""));
}

/**
 * @param {string} written
 * @returns {Field}
 */
function toField(written) {
  // Stress marks and soft hyphens would split a word.
  const text = written.normalize().replace(/\u0301|\u00ad/g, "").replace(/\s+/g, " ");
  return { text, folded: fold(text) };
}

/**
 * @param {IndexedPage[]} pages
 * @returns {Entry[]}
 */
function prepareIndex(pages) {
  return pages.flatMap((page) => {
    const pageTitle = toField(page.title);
    // A page is found by its title even when no text stands at its top.
    const sections = page.sections.some(([id]) => id === "") ? page.sections : [["", "", ""], ...page.sections];
    return sections.map(([id, title, text]) => ({ page, id, pageTitle, title: id && title ? toField(title) : pageTitle, body: toField(text) }));
  });
}

/**
 * Writes a stem as a pattern that allows for the changes at its end.
 * @param {string} stem
 */
function stemPattern(stem) {
  /** @type {[RegExp, string][]} */
  const changes = [
    [/^(.{2,})([нтлджчшц])\2$/, "$1$2"], // відхилення, відхилень
    [/^(.{3,}?)[ое]?[кц]$/, "$1[ое]?[кц]"], // посадка, посадок, посадці
    [/^(.{2,}[бвгдзлмпрстх])[еі]?н$/, "$1[еі]?н"], // рівень, рівня; ступінь, ступеня
    [/^(.{3,})[іо]([бвгджзлмнпрстхчш])$/, "$1[іое]$2"], // отвір, отвору
  ];
  const change = changes.find(([ending]) => ending.test(stem));
  return change ? stem.replace(...change) : stem;
}

/**
 * A word matches the words that it begins, and its other inflected forms.
 * @param {string} word
 */
function wordPattern(word) {
  const bare = word.replace(/'/g, "");
  const stem = stemPattern(inflected.exec(bare)?.[1] ?? bare);
  const otherForms = bare.length > 3 ? `|${stem}(?:[іо]ст)?\\p{L}{0,4}(?!\\p{L})` : "";
  const apostrophes = /[яюєї]/g;
  return (word.replace(/'/g, "'?") + "\\p{L}*" + otherForms).replace(apostrophes, (vowel, at) => (at > 0 ? `'?${vowel}` : vowel));
}

/**
 * Splits a query into classes and fits (H7/k6), sizes and numbers (Ø60, 0,025) and words.
 * @param {string} query
 * @returns {Term[]}
 */
function parseQuery(query) {
  const tokens = /([a-z]{1,2}\d\d?(?: ?[/-] ?[a-z]{1,2}(?![a-z])\d{0,2})?(?!\d))|(⌀ ?)?(\d+(?:[.,]\d+)?)|\p{L}+(?:'\p{L}+)*/gu;
  return [...toField(query).folded.matchAll(tokens)].map(([typed, designation, diameter, number]) => {
    if (designation) {
      return { typed, pattern: new RegExp(designation.replace(/ ?[/-] ?/, " ?[/-] ?") + "\\d*", "gu"), notAfter: /\p{L}$/u };
    }
    if (number) {
      const digits = number.replace(/[.,]/, "[.,]");
      const pattern = diameter ? `(?:⌀ ?)?${digits}(?![.,]?\\d)` : `${digits}\\d*`;
      return { typed, pattern: new RegExp(pattern, "gu"), notAfter: /\d[.,]?$/ };
    }
    return { typed, pattern: new RegExp(wordPattern(typed), "gu"), notAfter: /\p{L}'?$/u };
  });
}

/**
 * The places where a term begins a word. The very word outweighs a longer one,
 * and that outweighs another form.
 * @param {Field} field
 * @param {Term} term
 * @returns {Hit[]}
 */
function findHits({ folded }, { typed, pattern, notAfter }) {
  const hits = [];
  for (const { 0: found, index: start } of folded.matchAll(pattern)) {
    if (notAfter.test(folded.slice(Math.max(0, start - 2), start))) continue;
    const weight = found === typed ? 1 : found.startsWith(typed) ? 0.75 : 0.6;
    hits.push({ start, end: start + found.length, weight });
  }
  return hits;
}

/**
 * @param {Field} field
 * @param {Term} term
 */
function fieldScore(field, term) {
  const hits = findHits(field, term);
  const best = hits.reduce((most, hit) => Math.max(most, hit.weight), 0);
  return best && best * (1 + Math.log(hits.length) / 4);
}

/**
 * Zero unless every term is in the section or in its page's title.
 * @param {Entry} entry
 * @param {Term[]} terms
 */
function entryScore(entry, terms) {
  let score = 0;
  for (const term of terms) {
    const own = (entry.id ? 5 : 7) * fieldScore(entry.title, term) + fieldScore(entry.body, term);
    if (!own && !fieldScore(entry.pageTitle, term)) return 0;
    score += own;
  }
  const phrase = terms.map((term) => term.typed).join(" ");
  const together = terms.length > 1 && [entry.title, entry.body].some((field) => field.folded.includes(phrase));
  return together ? 2 * score : score;
}

/**
 * The matching sections, best first; equals keep the order of the book.
 * @param {Entry[]} entries
 * @param {Term[]} terms
 */
function rankSections(entries, terms) {
  return entries
    .map((entry) => ({ entry, score: entryScore(entry, terms) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
