import { indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { python } from '@codemirror/lang-python';
import { indentUnit, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Line, Prec, type TransactionSpec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Fault, Files } from '../playing/example.ts';

export interface EditorListeners {
  onChange(file: string, code: string): void;
  onRun(): void;
}

const lineOf = ({ doc }: EditorState, number: number): Line =>
  doc.line(Math.min(Math.max(number, 1), doc.lines));

/** Edits the files of one example. Each has its own history and selection. */
export class Editor {
  private readonly view: EditorView;
  private readonly states = new Map<string, EditorState>();
  private readonly listeners: EditorListeners;
  private file: string;

  constructor(parent: HTMLElement, files: Files, listeners: EditorListeners) {
    this.listeners = listeners;
    for (const [file, code] of Object.entries(files)) this.states.set(file, this.createState(file, code));
    [this.file] = Object.keys(files);
    this.view = new EditorView({ parent, state: this.states.get(this.file) });
  }

  show(file: string): void {
    if (file === this.file) return;
    this.states.set(this.file, this.view.state);
    this.view.setState(this.stateOf(file));
    this.file = file;
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** Puts the caret at the end of a line of the file that is showing. */
  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: lineOf(this.view.state, line).to }, scrollIntoView: true });
    this.view.focus();
  }

  /** It is an edit like any other, so it can be undone. */
  replace(file: string, code: string): void {
    this.change(file, { changes: { from: 0, to: this.stateOf(file).doc.length, insert: code } });
    this.listeners.onChange(file, code);
  }

  /** Underlines the line of a fault, and no other. */
  mark(fault: Fault | undefined): void {
    for (const file of this.states.keys()) {
      const state = this.stateOf(file);
      const diagnostics: Diagnostic[] = [];
      if (fault?.file === file && fault.line) {
        const { from, to, text } = lineOf(state, fault.line);
        diagnostics.push({
          from: from + Math.max(text.search(/\S/), 0),
          to,
          severity: 'error',
          message: fault.message,
        });
      }
      this.change(file, setDiagnostics(state, diagnostics));
    }
  }

  destroy(): void {
    this.view.destroy();
  }

  private stateOf(file: string): EditorState {
    return file === this.file ? this.view.state : (this.states.get(file) as EditorState);
  }

  private change(file: string, change: TransactionSpec): void {
    if (file === this.file) this.view.dispatch(change);
    else this.states.set(file, this.stateOf(file).update(change).state);
  }

  private createState(file: string, code: string): EditorState {
    const run = (): boolean => {
      this.listeners.onRun();
      return true;
    };
    return EditorState.create({
      doc: code,
      extensions: [
        Prec.highest(
          keymap.of([
            { key: 'Mod-Enter', run },
            { key: 'Mod-s', run },
          ]),
        ),
        basicSetup,
        keymap.of([indentWithTab]),
        file.endsWith('.py') ? [python(), indentUnit.of('    ')] : javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        EditorView.darkTheme.of(true),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-label': `The code of ${file}. Escape and then Tab leaves it.`,
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) this.listeners.onChange(file, state.doc.toString());
        }),
      ],
    });
  }
}
