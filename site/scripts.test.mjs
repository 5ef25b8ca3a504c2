// The parts of the scripts that need no page: matching a query and marking an answer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import { runInNewContext } from "node:vm";

function read(path) {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

function load(...names) {
  const scope = { document: { addEventListener() {} } };
  runInNewContext(names.map((name) => read(`theme/scripts/${name}`)).join(""), scope);
  return scope;
}

const { prepareIndex, parseQuery, rankSections } = load("matching.js");
const { readReply, judge } = load("answerrules.js", "answers.js");

function search(query, pages) {
  return [...rankSections(prepareIndex(pages), parseQuery(query))].map(({ page, id }) => `${page.title}#${id}`);
}

test("a query finds the text that it means, and no other", () => {
  const finds = (query, text) => search(query, [{ title: "-", sections: [["", "", text]] }]).length > 0;
  const found = [
    ["НАТЯГ", "є натяг"], ["натягу", "натяг"], ["натяг", "з натягом"], ["нат", "натяг"],
    ["посадка", "посадок"], ["посадок", "у посадці"], ["отвір", "отвору"], ["отвору", "отвір"],
    ["отверстия", "отверстие"], ["вали", "вал"], ["переходная посадка", "в переходных посадках"],
    ["з'єднання", "з’єднання"], ["з’єднання", "зʼєднанні"], ["зєднання", "з'єднання"], ["расчет", "расчёт"],
    ["tolerances", "Tolerance"], ["assembly", "assemblies"], ["fits", "a fit"], ["µm", "41 μm"],
    ["H7/k6", "Ø60 H7/k6"], ["Н7/к6", "H7/k6"], ["H7/p6", "Н7/р6"], ["h7 / k6", "60H7/k6"], ["Н7/к", "H7/k6"],
    ["k6", "H7/k6"], ["60H7/k6", "Ø60 H7/k6"], ["Ø60", "⌀ 60"], ["ф60", "Ø60"], ["Ø60", "60 mm"], ["0.025", "0,025"],
    ["зазор", "зазо\u0301р"], ["(зазор", "зазор"],
    ["відхилення", "відхилень"], ["відхилень", "відхиленнями"], ["з’єднання", "з’єднань"], ["биття", "биттів"],
    ["імовірність", "ймовірності"], ["Ймовірністю", "імовірність"], ["ймовірн", "Імовірний"], ["точність", "точностями"],
    ["рівень", "рівнів"], ["рівня", "рівень"], ["ступінь", "ступеня"], ["проєктна", "проектної"],
    ["отклонениями", "отклонений"], ["вероятностью", "вероятность"],
  ];
  const missed = [
    ["тяг", "натяг"], ["єднання", "з'єднання"], ["вал", "інтервал"], ["натяг зазор", "натяг"],
    ["H7/k6", "H7/g6 and H8/k6"], ["s6", "H7/js6"], ["Ø60", "Ø600, Ø160, 0,60, Ø60,5"], ["", "text"], [".*", "text"],
    ["відхилення", "відхід"], ["значення", "знак"], ["його", "іого"],
  ];
  for (const [query, text] of found) assert.ok(finds(query, text), `${query} must find ${text}`);
  for (const [query, text] of missed) assert.ok(!finds(query, text), `${query} must not find ${text}`);
});

test("titles rank above text, and the very word above another form", () => {
  const pages = [
    { title: "A", sections: [["form", "Вступ", "натяги"], ["word", "Далі", "натяг"], ["title", "Натяг", ""]] },
    { title: "Натяг", sections: [["other", "Інше", "зазор"]] },
  ];
  assert.deepEqual(search("натяг", pages), ["Натяг#", "A#title", "A#word", "A#form"]);
  assert.deepEqual(search("натяг зазор", pages), ["Натяг#other"]);
});

// The tests of gen/internal/mark/rule read the same cases.
test("a reply earns the mark that says what is wrong with it", () => {
  const questions = JSON.parse(read("../gen/internal/mark/rule/testdata/replies.json"));
  for (const question of questions) {
    for (const [mark, replies] of Object.entries(question.marks)) {
      for (const typed of replies) {
        assert.equal(judge(readReply(typed, question.unit), question), mark, `${typed} for ${question.answer}`);
      }
    }
  }
});
