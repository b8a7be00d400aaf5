import type { RunningGame, World } from '@tickwork/engine';
import type { Editor } from '@tickwork/engine/documents';
import { goals } from '../data/goals.ts';
import { builtCount } from '../play/campaign.ts';
import { Command, type Order } from '../play/commands.ts';
import { Progress, Tools } from '../play/state.ts';
import { checkGame, saveGame } from './games.ts';
import { moveSaveRecords } from './save-records.ts';
import { type GameSummary, type StoredGame, shelf } from './shelf.ts';

const AFTER_CHANGE_MS = 1500;
/** A player who never pauses is saved this often. */
const LONGEST_WAIT_MS = 5000;
const INTERVAL_MS = 30_000;
/** Longer than the interval, so that of two tabs that run one game, only one saves the passing of time. */
const TAKE_OVER_MS = 45_000;

const COPIED = 'Another tab changed this game too, so this one goes on as a copy. The menu has both.';

function summaryOf(world: World, name: string): GameSummary {
  const { sandbox, goal } = world.resource(Progress);
  const stage = sandbox ? 'Sandbox' : goal < goals.length ? `Goal ${goal + 1}` : 'Won';
  const count = builtCount(world);
  return { name, about: `${stage}, ${count.toLocaleString('en')} structure${count === 1 ? '' : 's'}` };
}

/** Keeps the game on screen and its stored document in step, whichever of the two changes. */
export class Autosave {
  private readonly running: RunningGame;
  private editor: Editor<Uint8Array, GameSummary> = shelf.edit();
  private gameId: number | undefined;
  /** The game's count of changes at its last save. */
  private savedChanges = 0;
  /** A stored game that the tick after `tick` opens. */
  private opening: { editor: Editor<Uint8Array, GameSummary>; tick: number } | undefined;
  /** Until then, another tab may be ahead, and this one saves only what its player changes. */
  private followsUntilMs = 0;
  private isUnsure = false;

  constructor(running: RunningGame) {
    this.running = running;
  }

  /** Opens the newest save that can be read, and from then on saves each change. */
  async start(): Promise<void> {
    this.saveOnChange();
    setInterval(() => document.hidden || this.save(), INTERVAL_MS);
    document.addEventListener('visibilitychange', () => document.hidden && this.save());
    addEventListener('pagehide', () => this.saveChanges());
    await this.resume();
    let turn = Promise.resolve();
    shelf.watch(() => {
      this.isUnsure = true;
      // A save that can't be read is left alone: this tab's next one becomes a copy.
      turn = turn.then(() => this.catchUp()).catch(() => {});
    });
  }

  /** Gives an order that ends the game on screen, which is stored first. */
  leave(...order: Order): void {
    this.save();
    this.running.send(Command, order);
  }

  saveAs(name: string): Promise<void> {
    const { world } = this.running;
    return shelf.edit().save(saveGame(world), summaryOf(world, name));
  }

  /** Only another game's latest autosave is played on. Any other save opens as a game of its own. */
  async open(game: StoredGame, isLatest: boolean): Promise<void> {
    const bytes = await shelf.read(game);
    checkGame(bytes);
    const goesOn = isLatest && !game.summary.name && game.documentId !== this.editor.documentId;
    this.leave('load', bytes, !goesOn);
    if (goesOn) this.expect(game);
  }

  private async resume(): Promise<void> {
    // If storage is blocked, the shelf says so.
    await moveSaveRecords().catch(() => {});
    let skipped = '';
    const all = (await shelf.list()).flatMap((game) => [game, ...game.earlier]);
    for (const game of all.sort((a, b) => b.savedAtMs - a.savedAtMs)) {
      try {
        await this.open(game, 'earlier' in game);
        break;
      } catch (error) {
        skipped = `The latest save was passed over, and is kept. ${(error as Error).message}`;
      }
    }
    if (skipped) this.running.send(Command, ['tell', skipped]);
  }

  private expect(game: StoredGame): void {
    this.opening = { editor: shelf.edit(game), tick: this.running.world.ticks };
  }

  /** Whether the game on screen is the editor's. Another game gets another editor. */
  private isSettled(): boolean {
    const { world } = this.running;
    if (this.opening?.tick === world.ticks) return false;
    const { id } = world.resource(Progress);
    if (this.opening || id !== this.gameId) {
      this.editor = this.opening?.editor ?? shelf.edit();
      // Loading counts as one change.
      this.savedChanges = this.opening ? 1 : 0;
      this.gameId = id;
      this.opening = undefined;
    }
    return true;
  }

  private hasChanges(): boolean {
    return this.isSettled() && this.running.world.resource(Tools).changes !== this.savedChanges;
  }

  private saveOnChange(): void {
    let timer: ReturnType<typeof setTimeout>;
    let deadlineMs: number | undefined;
    const save = (): void => {
      deadlineMs = undefined;
      this.saveChanges();
    };
    this.running.watch(
      (world) => [world.resource(Progress).id, world.resource(Tools).changes],
      () => {
        deadlineMs ??= performance.now() + LONGEST_WAIT_MS;
        clearTimeout(timer);
        timer = setTimeout(save, Math.min(AFTER_CHANGE_MS, deadlineMs - performance.now()));
      },
    );
  }

  private saveChanges(): void {
    if (this.hasChanges()) this.save();
  }

  /** Stores the game if it has been played at all. */
  private save(): void {
    const { world } = this.running;
    const { changes } = world.resource(Tools);
    const follows = this.isUnsure || performance.now() < this.followsUntilMs;
    if (!this.isSettled() || changes === 0 || (follows && !this.hasChanges())) return;
    this.savedChanges = changes;
    this.followsUntilMs = 0;
    const { editor } = this;
    const { documentId } = editor;
    void editor.save(saveGame(world), summaryOf(world, '')).then(() => {
      if (editor.documentId !== documentId) this.running.send(Command, ['tell', COPIED]);
    });
  }

  /** Takes on what another tab has saved, unless this one has changes of its own. */
  private async catchUp(): Promise<void> {
    this.isSettled();
    const editor = this.opening?.editor ?? this.editor;
    const { documentId, revisionId } = editor;
    const game = (await shelf.list()).find((it) => it.documentId === documentId);
    this.isUnsure = game !== undefined && game.revisionId !== editor.revisionId && editor.isSaved;
    if (!game || !this.isUnsure || document.hidden) return;
    const bytes = await shelf.read(game);
    checkGame(bytes);
    const hasChanges = this.hasChanges();
    const isSameGame = editor === (this.opening?.editor ?? this.editor) && editor.revisionId === revisionId;
    this.isUnsure = false;
    if (hasChanges || !isSameGame || !editor.isSaved) return;
    this.running.send(Command, ['catchUp', bytes]);
    this.expect(game);
    this.followsUntilMs = performance.now() + TAKE_OVER_MS;
  }
}
