// Marks the answer boxes of exercises. The words and patterns are in answerRules, and the functions that apply them
// have twins in gen/internal/mark/rule/reply*.go; one file of cases tests both.
/* global say, findOne, findAll, answerRules */

/**
 * @typedef {{ answer: number, tolerance: number, unit: string }} Question
 * @typedef {object} Reply
 * @property {string} [fault] the mark of a reply that is no value of the question
 * @property {number} number as it was typed
 * @property {number} value in the question's unit
 * @property {number} lastDigit one unit of the last digit that counts, in the question's unit
 * @property {string} typedUnit
 */

/** @type {Reply} */
const notNumber = { fault: "not_number", number: NaN, value: NaN, lastDigit: NaN, typedUnit: "" };

/**
 * @param {string} pattern
 * @param {string} text
 */
function matchRule(pattern, text) {
  return new RegExp(pattern, "iu").exec(text);
}

/**
 * @param {string} text
 * @param {{ find: string, put: string }[]} rewrites
 */
function rewritten(text, rewrites) {
  return rewrites.reduce((result, { find, put }) => result.replace(new RegExp(find, "giu"), put), text);
}

/**
 * Reads what a student typed for a value in the given unit. Of a line of working it takes the result.
 * @param {string} typed
 * @param {string} unit
 * @returns {Reply}
 */
function readReply(typed, unit) {
  if (matchRule(answerRules.blank, typed)) return { ...notNumber, fault: "empty" };
  if ([...typed].length > answerRules.maxLength) return notNumber;
  const text = rewritten(typed, answerRules.rewrites);
  if (matchRule(answerRules.hedge, text)) return notNumber;
  const [last, ...sides] = text.split("=").reverse();
  let result = readSide(last, unit);
  if (result.fault) return result;
  // Any other value in the line must be the same one, or 19=21 would offer two answers.
  for (const side of sides) {
    const earlier = readSide(side, unit);
    if (earlier.fault) {
      if (!matchRule(answerRules.working, side)) return notNumber;
    } else if (!restates(result, earlier)) {
      if (result.typedUnit || !earlier.typedUnit || !restates(earlier, result)) return notNumber;
      result = earlier; // of 17,62 % = 0,1762, the side with the unit says what is meant
    }
  }
  return result;
}

/**
 * Whether a reply is another value rounded, or that value with a unit: 0,019 = 19 мкм.
 * @param {Reply} reply
 * @param {Reply} other
 */
function restates(reply, other) {
  /** @param {number} value */
  const isRounded = (value) => Math.abs(value - reply.value) <= reply.lastDigit * 0.500001;
  if (isRounded(other.value)) return true;
  if (!reply.typedUnit || other.typedUnit || reply.number === 0) return false;
  return answerRules.scales.some((scale) => isRounded((other.number * scale * reply.value) / reply.number));
}

/**
 * Reads one number, with or without a unit.
 * @param {string} side
 * @param {string} asked
 * @returns {Reply}
 */
function readSide(side, asked) {
  const read = readNumber(side) ?? readAngle(side);
  if (!read) return notNumber;
  const factor = unitFactor(read.typedUnit, asked);
  if (factor === undefined) return { ...notNumber, fault: asked ? "unit" : "no_unit", typedUnit: read.typedUnit };
  return { ...read, value: read.number * factor, lastDigit: read.lastDigit * factor };
}

/**
 * Leaves the number and its last digit in the typed unit, as readAngle does.
 * @param {string} side
 */
function readNumber(side) {
  const match = matchRule(answerRules.number, side);
  if (!match) return undefined;
  const [, sign, spaced, decimals = "", exponent = "0", unit = ""] = match;
  if (spaced + decimals === "" || /^°.*[′″]/.test(unit)) return undefined;
  const whole = spaced.replace(/ /g, "");
  const number = Number(`${sign}${whole}.${decimals}e${exponent}`);
  // 1200 may be a rounded 1234, but 40 is hardly a rounded 41.
  const zeros = decimals ? 0 : (/^0*[1-9]\d+?(0*)$/.exec(whole)?.[1].length ?? 0);
  const place = Number(exponent) + zeros - decimals.length;
  if (Math.abs(number) >= 1e200 || Math.abs(place) >= 200) return undefined;
  return { number, lastDigit: 10 ** place, typedUnit: unit.trim() };
}

/**
 * Reads degrees with minutes, seconds or both: 30°15′20″.
 * @param {string} side
 */
function readAngle(side) {
  const match = matchRule(answerRules.angle, side);
  if (!match) return undefined;
  const [, sign, ...parts] = match;
  const angle = { number: 0, lastDigit: 1, typedUnit: "°" };
  parts.forEach((part, i) => {
    if (!part) return;
    angle.number += Number(sign + part) / 60 ** i;
    angle.lastDigit = 10 ** -(part.split(".")[1]?.length ?? 0) / 60 ** i;
  });
  return Math.abs(angle.number) < 1e200 ? angle : undefined;
}

/**
 * The factor from a typed unit to the one asked for, if it suits. Where the typed one can be read in several ways,
 * as mpa can, this takes the reading nearest to the one asked for.
 * @param {string} typed
 * @param {string} asked
 * @returns {number | undefined}
 */
function unitFactor(typed, asked) {
  const text = rewritten(typed, answerRules.unitRewrites);
  if (!text || !asked) return !text || matchRule(answerRules.counted, text) ? 1 : undefined;
  const own = rewritten(rewritten(asked, answerRules.rewrites), answerRules.unitRewrites);
  const factors = unitReadings(text).flatMap((reading) => (reading === own ? 1 : (convertUnit(reading, own) ?? [])));
  return factors.sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b)))[0];
}

/**
 * Every way to put symbols in place of the words of a unit.
 * @param {string} text
 */
function unitReadings(text) {
  const anyWord = new RegExp(answerRules.unitWord, "giu");
  const words = text.match(anyWord) ?? [];
  const joints = text.split(anyWord);
  if (words.length > answerRules.maxUnitWords) return [];
  let readings = [joints[0]];
  words.forEach((word, i) => {
    readings = symbolsFor(word).flatMap((symbol) => readings.map((start) => start + symbol + joints[i + 1]));
  });
  return readings;
}

/**
 * The simple units that a word may stand for.
 * @param {string} word
 */
function symbolsFor(word) {
  const spellings = Object.entries(answerRules.spellings);
  let found = spellings.filter(([spelling]) => spelling === word);
  if (found.length === 0 && !new RegExp(answerRules.symbol, "u").test(word)) {
    found = spellings.filter(([spelling]) => spelling.toUpperCase() === word.toUpperCase());
  }
  const named = Object.entries(answerRules.unitWords).filter(([, words]) => matchRule(words, word));
  return [...new Set([...found.map(([, symbol]) => symbol), ...named.map(([symbol]) => symbol)])].sort();
}

/**
 * The size of a unit such as W/(m^2·K) in mm, N, s, K and rad, and the powers of those five. It follows
 * measure.ParseUnit.
 * @param {string} unit
 */
function unitSize(unit) {
  const simple = String.raw`[^\d\s/·()^]+(?:\^(?:[234]|-[123]))?`;
  const divisor = String.raw`/(?:${simple}|\(${simple}(?:·${simple})*\))`;
  if (!new RegExp(`^(?:${simple}|1${divisor})(?:·${simple}|${divisor})*$`).test(unit)) return undefined;
  const divided = unit.replace(/\((.*?)\)/g, (_, product) => product.replace(/·/g, "/"));
  /** @type {Record<string, number[] | undefined>} */
  const sizes = answerRules.sizes;
  let size = 1;
  let powers = [0, 0, 0, 0, 0];
  for (const [, slash, symbol, exponent = "1"] of divided.matchAll(/(\/?)([^\d/·^]+)(?:\^(-?\d))?/g)) {
    const part = sizes[symbol];
    if (!part) return undefined;
    const power = slash ? -Number(exponent) : Number(exponent);
    size *= part[0] ** power;
    powers = powers.map((sum, i) => sum + part[i + 1] * power);
    // An angle beside another quantity counts in radians and drops out.
    if (powers.slice(0, 4).some(Boolean)) powers[4] = 0;
  }
  return { size, kind: powers.join() };
}

/**
 * The factor between two units of one kind. It follows measure.Convert.
 * @param {string} from
 * @param {string} to
 */
function convertUnit(from, to) {
  const [a, b] = [unitSize(from), unitSize(to)];
  if (!a || !b || a.kind !== b.kind) return undefined;
  // A revolution is 2π radians, but 1 rpm is 1 1/min.
  const namesTurns = ["rpm", "rev/min", "rev/s"];
  const countsTurns = ["1/min", "min^-1", "Hz", "kHz"];
  let ratio = a.size / b.size;
  if (namesTurns.includes(from) && countsTurns.includes(to)) ratio /= 2 * Math.PI;
  if (countsTurns.includes(from) && namesTurns.includes(to)) ratio *= 2 * Math.PI;
  return Number(ratio.toPrecision(14)); // so that equal units give exactly 1
}

/**
 * The name of the site.answer.* phrase that a reply earns.
 * @param {Reply} reply
 * @param {Question} question
 */
function judge({ fault, number, value, lastDigit }, { answer, tolerance, unit }) {
  if (fault) return fault;
  /** @param {number} guess */
  const near = (guess, within = tolerance) => Math.abs(guess - answer) <= within + 1e-12 * (Math.abs(answer) + within);
  const isConverted = value !== number;
  const asFraction = Math.max(tolerance, Math.min(50 * lastDigit, Math.abs(answer) / 20));

  if (near(value)) return "right";
  if (near(-value)) return "sign";
  if (isConverted && near(number)) return "unit";
  if (!isConverted && unit === "µm" && near(value * 1000)) return "mm_for_um";
  if (!isConverted && unit === "mm" && answer !== 0 && near(value / 1000)) return "um_for_mm";
  if (!isConverted && unit === "%" && near(value * 100, asFraction)) return "fraction";
  return value !== 0 && near(value, lastDigit / 2) ? "coarse" : "wrong";
}

/**
 * Says which named mistake gives a value, if any does.
 * @param {HTMLElement} row
 * @param {number} value
 */
function likelyCause(row, value) {
  /** @param {string} range such as "28~0.025" */
  const takes = (range) => {
    const [middle, within] = range.split("~").map(Number);
    return Math.abs(value - middle) <= within + 1e-12 * (Math.abs(middle) + within);
  };
  const [help, phrases] = [row.querySelector("template"), document.querySelector("template[data-causes]")];
  if (!help || !(phrases instanceof HTMLTemplateElement)) return undefined;
  const found = findAll("[data-cause]", help.content).find((ranges) => ranges.textContent?.split(" ").some(takes));
  const phrase = found && phrases.content.querySelector(`[data-cause="${found.dataset.cause}"]`)?.textContent;
  return phrase?.replace(/\{(meant|used)\}/g, (_, name) => found?.dataset[name] ?? "");
}

/**
 * What marks each kind of question, by a selector for its input. A script for another kind adds its own.
 * A marker sets the row's data-mark ("right", "empty" or any other) and fills its output.
 * @type {Map<string, (row: HTMLElement) => void>}
 */
const answerMarkers = new Map([["input[data-tolerance]", markNumber]]);

/** @param {HTMLElement} row */
function markAnswer(row) {
  for (const [selector, mark] of answerMarkers) {
    if (row.querySelector(selector)) mark(row);
  }
}

/** @param {HTMLElement} row */
function markNumber(row) {
  const input = /** @type {HTMLInputElement} */ (findOne("input", row));
  const { answer, tolerance = "0", unit = "" } = input.dataset;
  const shownUnit = row.querySelector(".unit")?.textContent?.trim() || unit;
  let reply = readReply(input.value, unit);
  // A book's own phrases may spell the unit in a way that the rules do not know.
  if (reply.fault === "unit" && reply.typedUnit === shownUnit) {
    reply = readReply(input.value.replaceAll(shownUnit, unit), unit);
  }
  const mark = judge(reply, { answer: Number(answer), tolerance: Number(tolerance), unit });
  const cause = mark === "wrong" || mark === "coarse" ? likelyCause(row, reply.value) : undefined;
  row.dataset.mark = cause ? "wrong" : mark;
  input.setAttribute("aria-invalid", String(mark !== "right" && mark !== "empty"));
  const words = say(`answer.${mark}`, { typed: reply.typedUnit, unit: shownUnit });
  findOne("output", row).textContent = cause ? `${say("answer.named")} ${cause}` : words;
}

document.addEventListener("submit", (event) => {
  if (!(event.target instanceof HTMLFormElement) || !event.target.matches(".ask")) return;
  event.preventDefault();
  if (event.target.hasAttribute("data-blank")) return;
  findAll(".answer", event.target).forEach(markAnswer);
  event.target.dispatchEvent(new Event("fitbook:marked", { bubbles: true }));
});

// A mark must never stand beside a number that it was not given for.
document.addEventListener("input", ({ target }) => {
  const row = target instanceof Element && target.closest(".ask .answer");
  if (!row) return;
  row.removeAttribute("data-mark");
  target.removeAttribute("aria-invalid");
  findOne("output", row).textContent = "";
});
