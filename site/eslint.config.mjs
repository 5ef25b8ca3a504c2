import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["**/scripts/*.js"],
    // Classic scripts, because browsers load no modules from disk.
    languageOptions: { ecmaVersion: 2021, sourceType: "script", globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // Scripts are shipped without indentation and comments, by a rule that looks at lines and not at strings.
      "no-multi-str": "error",
      "no-restricted-syntax": ["error", {
        selector: "TemplateElement[value.raw=/\\n/]",
        message: "Keep the text of a template on one line, and write \\n for a line break.",
      }],
      // Authors' text must stay text.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "outerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
];
