// The text editor itself, which is CodeMirror. It can light the line that the run is at.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const lighting = StateEffect.define<DecorationSet>();

/** After an edit, the run's line numbers are no longer those of the text. */
const litLine = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (lit, change) =>
        change.effects.find((effect) => effect.is(lighting))?.value ?? (change.docChanged ? Decoration.none : lit),
    provide: (field) => EditorView.decorations.from(field),
});

export class SourceView {
    private readonly view: EditorView;
    private readonly extensions: Extension[];
    private line = 0;

    constructor(parent: HTMLElement, run: () => void, onEdit: () => void) {
        const runs = (key: string) => ({ key, run: () => (run(), true) });
        this.extensions = [
            pythonLanguage,
            syntaxHighlighting(classHighlighter),
            lineNumbers(),
            history(),
            EditorView.lineWrapping,
            indentUnit.of("    "),
            indentOnInput(),
            bracketMatching(),
            litLine,
            keymap.of([runs("Mod-Enter"), runs("Mod-s"), indentWithTab, ...defaultKeymap, ...historyKeymap]),
            EditorView.contentAttributes.of({ "aria-label": "Your planner. Escape and then Tab leaves the editor." }),
            EditorView.updateListener.of((update) => update.docChanged && onEdit()),
        ];
        this.view = new EditorView({ parent });
    }

    get text(): string {
        return this.view.state.doc.toString();
    }

    show(text: string): void {
        this.line = 0;
        this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    }

    /** `line` counts from 1, and 0 lights none. */
    light(line: number): void {
        const { doc } = this.view.state;
        if (line === this.line) {
            return;
        }
        this.line = line;
        const at = line >= 1 && line <= doc.lines ? doc.line(line).from : undefined;
        const lit = at === undefined ? Decoration.none : Decoration.set(Decoration.line({ class: "lit" }).range(at));
        this.view.dispatch({
            effects: [lighting.of(lit), ...(at === undefined ? [] : [EditorView.scrollIntoView(at)])],
        });
    }
}
