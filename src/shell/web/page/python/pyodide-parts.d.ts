// The package has no types for this file.
declare module "pyodide/pyodide.asm.mjs" {
    import type { loadPyodide } from "pyodide";

    const create: NonNullable<NonNullable<Parameters<typeof loadPyodide>[0]>["createPyodideModule"]>;
    export default create;
}

declare module "*.py" {
    const text: string;
    export default text;
}
