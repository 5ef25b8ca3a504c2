// The book's errors and warnings: each under its block, and all in a list that leads to their blocks.
/* global make, findAll, word, button, addTool, showDialog, pageState, blockMarks, refreshPage, editBlock, editorLang */
/* global reveal */
/* exported problemLine, showProblems */

/**
 * @param {BookProblem} problem
 * @param {string} [before]
 */
function problemLine({ message, warning }, before = "") {
  return make("p", { class: warning ? "notebook-warning" : "notebook-error" }, before + message);
}

const problemsButton = addTool(button("", listProblems, { hidden: "", "data-tool": "problems" }));

/** Names the block that the next page is to open. */
const wantedBlockKey = "fitbook-open-block";

/**
 * The key of the block of this page that a problem belongs to. That of an example's data belongs to its translation.
 * @param {BookProblem} problem
 */
function blockWith({ file, key }) {
  const stub = pageState.documents[pageState.file]?.blocks.find(({ data }) => data?.file === file && data.key === key);
  return file === pageState.file ? key : stub?.key;
}

function showProblems() {
  const { problems } = pageState;
  const errors = problems.filter(({ warning }) => !warning).length;
  problemsButton.hidden = problems.length === 0;
  problemsButton.textContent = word(errors ? "errors" : "warnings", { count: errors || problems.length });
  problemsButton.classList.toggle("notebook-error", errors > 0);

  for (const old of findAll(".notebook-problem")) old.remove();
  for (const problem of problems) {
    const key = blockWith(problem) ?? "";
    const end = blockMarks.get(key)?.[1];
    const note = make("div", { class: "notebook notebook-problem", "data-block": key, lang: editorLang });
    note.append(problemLine(problem));
    end?.before(note);
    if (!problem.warning) reveal(note);
  }

  const wanted = sessionStorage.getItem(wantedBlockKey);
  sessionStorage.removeItem(wantedBlockKey);
  if (wanted) editBlock(JSON.parse(wanted));
}

/** @param {BookProblem} problem */
async function goToProblem(problem) {
  const { file, key, page } = problem;
  const here = blockWith(problem);
  if (here) return editBlock({ file: pageState.file, key: here });
  if (page) {
    sessionStorage.setItem(wantedBlockKey, JSON.stringify({ file, key }));
    return location.assign(`/${page.split("/").map(encodeURIComponent).join("/")}`);
  }
  await refreshPage([file]);
  editBlock({ file, key });
}

function listProblems() {
  const items = pageState.problems.map((problem) => {
    const place = word("problem.place", { lesson: problem.lesson, line: problem.line });
    const open = () => {
      dialog.close();
      goToProblem(problem);
    };
    return make("li", {}, problem.key ? button(place, open) : make("b", {}, place), problemLine(problem));
  });
  const advice = pageState.problems.some(({ warning }) => !warning) ? make("p", {}, word("errors.advice")) : "";
  const dialog = showDialog(problemsButton.textContent ?? "", advice, make("ul", { class: "notebook-list" }, ...items));
  dialog.classList.add("notebook-problems");
}
