import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
    { ignores: ["build*/"] },
    js.configs.recommended,
    ...typescript.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ["src/**/*.ts"] })),
    { files: ["src/**/*.ts"], languageOptions: { parserOptions: { projectService: true } } },
    // A test also holds functions that it sends to the browser.
    {
        files: ["**/*.js"],
        languageOptions: { globals: { ...globals.node, ...globals.browser, pathscopeProbe: "readonly" } },
    },
    { rules: { curly: "error", eqeqeq: "error" } },
];
