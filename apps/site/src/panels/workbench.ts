import { changedFiles, editedFiles, markRunning, storeEdits, wasLeftRunning } from '../playing/edits.ts';
import type { Example, Fault, Files } from '../playing/example.ts';
import { button, element } from './dom.ts';
import type { Editor } from './editor.ts';
import { type Run, runExample } from './runner.ts';
import type { Stage } from './stage.ts';

const RUN_KEYS = /Mac|iP/.test(navigator.platform) ? '⌘ Enter' : 'Ctrl Enter';
const LEFT_RUNNING =
  "Your edit is kept. Its last run didn't end properly, or is in another tab, so it waits for Run.";
const NOT_STORED = "This browser won't store your edit, so copy it before you leave the page.";

const shortName = (file: string): string => file.replace(/^[^/]+\//, '');

/** One example with its editor: the files, their run, and what went wrong with it. */
export class Workbench {
  private readonly example: Example;
  private readonly stage: Stage;
  private readonly box: HTMLElement;
  private readonly files: Files;
  private readonly fileList = element('select', {
    ariaLabel: 'File',
    onchange: () => this.show(this.fileList.value),
  });
  private readonly resetButton = button('button', () => this.reset(), 'Reset');
  private readonly notice = element('div', { className: 'notice', role: 'alert' });
  private editor: Editor | undefined;
  private run: Run | undefined;
  /** Whether only the reader may start it, since it would fail or hang again. */
  private isHeld: boolean;
  private isStored = true;
  private readonly lifetime = new AbortController();

  constructor(example: Example, stage: Stage, box: HTMLElement) {
    this.example = example;
    this.stage = stage;
    this.box = box;
    this.files = editedFiles(example);
    this.isHeld = this.isEdited && wasLeftRunning(example.name);
    box.prepend(this.notice);
    for (const type of ['storage', 'pageshow'])
      addEventListener(type, () => this.takeStoredEdits(), { signal: this.lifetime.signal });
    if (!this.isHeld) return;
    stage.stop('Press Run to start it.');
    this.notice.replaceChildren(LEFT_RUNNING);
  }

  get isEdited(): boolean {
    return Object.keys(changedFiles(this.example, this.files)).length > 0;
  }

  /** Starts it unasked, as when it comes into view. */
  resume(): void {
    if (!this.isHeld && !this.run) void this.start();
  }

  /** Starts it anew, and gives the game the keys. */
  async play(): Promise<void> {
    this.stage.reveal();
    await this.start();
    this.stage.engage();
  }

  stop(): void {
    this.run?.stop();
    this.run = undefined;
  }

  close(): void {
    this.lifetime.abort();
    this.stop();
    this.editor?.destroy();
    this.box.replaceChildren();
  }

  /** Puts the editor in the box. It is downloaded when it is first needed. */
  async openEditor(): Promise<Editor | undefined> {
    try {
      const { Editor } = await import('./editor.ts');
      if (!this.lifetime.signal.aborted) this.editor ??= this.createEditor(Editor);
    } catch (error) {
      this.notice.replaceChildren(`The editor didn't load: ${(error as Error).message}`);
    }
    return this.editor;
  }

  private createEditor(EditorClass: typeof Editor): Editor {
    this.fileList.append(...Object.keys(this.files).map((value) => element('option', { value })));
    this.fileList.disabled = this.fileList.length === 1;
    const count = this.fileList.disabled ? '' : `${this.fileList.length} files`;
    const runButton = button(
      'button primary',
      () => this.play(),
      'Run',
      element('kbd', { ariaHidden: 'true' }, RUN_KEYS),
    );
    const toolbar = element(
      'div',
      { className: 'toolbar' },
      this.fileList,
      element('small', {}, count),
      this.resetButton,
      runButton,
    );
    const host = element('div', { className: 'editor' });
    this.box.replaceChildren(toolbar, this.notice, host);
    this.showEdited();
    return new EditorClass(host, this.files, {
      onChange: (file, code) => this.edit(file, code),
      onRun: () => void this.start(),
    });
  }

  private start(): Promise<void> {
    this.stop();
    this.isHeld = false;
    this.notice.replaceChildren();
    this.editor?.mark(undefined);
    this.run = runExample(this.stage, this.example, this.files, (fault) => void this.showFault(fault));
    return this.run.started;
  }

  private edit(file: string, code: string): void {
    if (code === this.files[file]) return;
    this.files[file] = code;
    this.isStored = storeEdits(this.example, this.files);
    if (!this.isStored) this.notice.replaceChildren(NOT_STORED);
    this.showEdited();
  }

  /** Another page may have edited this example, and the next key here would otherwise undo all of that. */
  private takeStoredEdits(): void {
    if (!this.isStored) return;
    for (const [file, code] of Object.entries(editedFiles(this.example))) {
      if (code === this.files[file]) continue;
      this.files[file] = code;
      this.editor?.replace(file, code);
    }
    if (this.isEdited) void this.openEditor();
    this.showEdited();
  }

  private reset(): void {
    for (const file of Object.keys(changedFiles(this.example, this.files)))
      this.editor?.replace(file, this.example.files[file]);
    markRunning(this.example.name, false);
    void this.start();
  }

  private show(file: string): void {
    this.fileList.value = file;
    this.editor?.show(file);
  }

  private showEdited(): void {
    const changed = changedFiles(this.example, this.files);
    for (const option of this.fileList.options)
      option.text = shortName(option.value) + (option.value in changed ? ' (edited)' : '');
    this.resetButton.disabled = !this.isEdited;
  }

  private async showFault(fault: Fault): Promise<void> {
    const { message, file, line } = fault;
    this.isHeld = true;
    this.stage.stop('The example has stopped.');
    this.notice.replaceChildren(element('span', {}, message));
    if (!file || !line || !(file in this.files)) return;
    const goThere = (): void => {
      this.show(file);
      this.editor?.goTo(line);
    };
    this.notice.prepend(button('place', goThere, `${shortName(file)}, line ${line}`));
    (await this.openEditor())?.mark(fault);
  }
}
