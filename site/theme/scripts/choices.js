// Marks answers in words: a choice, a class or a fit. The patterns are in classRules, and the functions have twins
// in gen/internal/mark/rule/replyword.go; one file of cases tests both.
/* global say, findOne, answerRules, classRules, answerMarkers, matchRule, rewritten */

/**
 * A class or a fit in the program's own spelling, or "".
 * @param {string} typed
 */
function readClasses(typed) {
  if ([...typed].length > answerRules.maxLength) return "";
  /** @type {Record<string, string | undefined>} */
  const latin = classRules.latin;
  const text = [...rewritten(typed, classRules.rewrites)].map((letter) => latin[letter] ?? letter).join("");
  const [, letters = "", grade = "", secondLetters = "", secondGrade = ""] = matchRule(classRules.classes, text) ?? [];
  return `${letters}${grade}/${secondLetters}${secondGrade}`.replace(/\/$/, "").replaceAll("Js", "JS");
}

/**
 * The mark that a typed class or fit earns.
 * @param {string} typed
 * @param {string} right
 * @param {string[]} words the spellings of the word that says that no fit qualifies
 */
function judgeClass(typed, right, words) {
  if (matchRule(answerRules.blank, typed)) return "empty";
  const isRightAClass = readClasses(right) !== "";
  const folded = typed.replace(/^[\s.,;"«»]+|[\s.,;"«»]+$/g, "").toLowerCase();
  if (words.some((word) => word.toLowerCase() === folded)) return isRightAClass ? "wrong" : "right";
  const classes = readClasses(typed);
  const wantsClass = isRightAClass && !right.includes("/");
  if (!classes || wantsClass === classes.includes("/")) return wantsClass ? "not_class" : "not_fit";
  if (classes === right) return "right";
  if (classes.toLowerCase() === right.toLowerCase()) return "letter_case";
  return classes.replace(/\d/g, "") === right.replace(/\d/g, "") ? "class_grade" : "wrong";
}

answerMarkers.set("input[data-class]", (row) => {
  const input = /** @type {HTMLInputElement} */ (findOne("input", row));
  const mark = judgeClass(input.value, input.dataset.class ?? "", input.dataset.words?.split(";") ?? []);
  const cause = input.dataset[mark];
  row.dataset.mark = cause ? "wrong" : mark;
  input.setAttribute("aria-invalid", String(mark !== "right" && mark !== "empty"));
  findOne("output", row).textContent = cause ? `${say("answer.named")} ${cause}` : say(`answer.${mark}`);
});

answerMarkers.set(".choice[data-answer]", (row) => {
  const chosen = /** @type {HTMLInputElement | null} */ (row.querySelector("input:checked"));
  const mark = chosen?.value === findOne(".choice", row).dataset.answer ? "right" : "wrong";
  row.dataset.mark = chosen ? mark : "empty";
  findOne("output", row).textContent = say(`answer.${chosen ? mark : "unchosen"}`);
});
