import { decodeText } from '@tickwork/ecs-core/text';
import type { Key } from '@tickwork/engine';
import { writeBlueprint } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { catalogue } from '../data/structures.ts';
import { DIALOG_KEYS } from '../play/keys.ts';
import { type Dialog, Draft } from '../play/state.ts';
import { Banner } from './banner.tsx';
import { Charts } from './charts.tsx';
import { Controls } from './controls.tsx';
import { download, FileButton } from './files.tsx';
import { Glyph } from './glyphs.tsx';
import { Library } from './library.tsx';
import { Menu } from './menu.tsx';
import type { Props } from './model.ts';
import { Planner } from './planner-panel.tsx';
import { Recipes } from './recipes.tsx';
import { Research } from './research-panel.tsx';
import { withoutKeys } from './screen.ts';
import { MenuTools } from './toolbar.tsx';
import { Victory } from './victory.tsx';

function BlueprintText({ order, running }: Props): VNode {
  const [text, setText] = useState(() =>
    writeBlueprint({ blueprint: running.world.resource(Draft).blueprint }, catalogue),
  );
  const open = (bytes: Uint8Array): void => {
    try {
      order('importBlueprint', decodeText(bytes));
    } catch (error) {
      order('tell', (error as Error).message);
    }
  };
  return (
    <>
      <textarea
        aria-label="Scenario text"
        rows={14}
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="choices">
        <button type="button" class="ready" onClick={() => order('importBlueprint', text)}>
          Use this text
        </button>
        <button type="button" onClick={() => download('blueprint.scenario', text)}>
          Export
        </button>
        <FileButton label="Import" order={order} onBytes={open} />
      </div>
    </>
  );
}

const DIALOGS: Record<Dialog, [string, (props: Props) => VNode]> = {
  menu: ['Menu', Menu],
  research: ['Research', Research],
  recipes: ['Recipes', Recipes],
  charts: ['Production', Charts],
  library: ['Module library', Library],
  planner: ['Planner', Planner],
  text: ['Blueprint as text', BlueprintText],
  controls: ['Controls', Controls],
  won: ['The signal is home', Victory],
};

export function Dialogs(props: Props): VNode | null {
  const { dialog, notice } = props.model;
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (dialog && !element.current?.open) element.current?.showModal();
  }, [dialog]);
  useLayoutEffect(() => {
    if (!dialog) return;
    // On the window, because the focus leaves the dialog when a button in it becomes disabled.
    const closeByKey = (event: KeyboardEvent): void => {
      event.stopPropagation();
      const isTyping = (event.target as Element).matches?.('input:not([type=number]), textarea');
      const plain = !(event.repeat || event.ctrlKey || event.metaKey || isTyping);
      if (plain && DIALOG_KEYS[event.code.replace('Key', '') as Key] === dialog) element.current?.close();
    };
    window.addEventListener('keydown', closeByKey, true);
    return () => window.removeEventListener('keydown', closeByKey, true);
  }, [dialog]);
  if (!dialog) return null;
  const [heading, Body] = DIALOGS[dialog];
  const closeByBackdrop = ({ target, clientX, clientY }: MouseEvent): void => {
    if (target !== element.current || !element.current) return;
    const { left, right, top, bottom } = element.current.getBoundingClientRect();
    if (clientX < left || clientX > right || clientY < top || clientY > bottom) element.current.close();
  };
  return (
    <dialog
      ref={element}
      class={`card ${dialog}-dialog`}
      aria-label={heading}
      onClose={() => props.order('dialog')}
      onMouseDown={closeByBackdrop}
    >
      <header>
        <h2>{heading}</h2>
        {dialog === 'menu' && <MenuTools {...props} />}
        <button type="button" class="plain" aria-label="Close" onClick={() => element.current?.close()}>
          <Glyph name="close" />
        </button>
      </header>
      {notice && (
        <p role="alert" class="card notice">
          {withoutKeys(notice)}
        </p>
      )}
      <Body {...props} />
      <Banner {...props} />
    </dialog>
  );
}
