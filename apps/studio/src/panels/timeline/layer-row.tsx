import type { ImageLayer, Layer } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { groupsAround, hiddenBy } from '../../paint/layers.ts';
import { goToLayer, setLayer } from '../../timeline/layer-tree.ts';
import { act, ui } from '../../work/studio.ts';
import { Button, Icon } from '../controls.tsx';
import { onPress, pressCel, pressLayer } from './dragging.ts';
import { across } from './header.tsx';

const ICONS = {
  shown: 'M2 10c4-7 12-7 16 0-4 7-12 7-16 0M8 10a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  hidden: 'M2 9c4 6 12 6 16 0M5 12l-1 3M10 14v3M15 12l1 3',
  locked: 'M5 9h10v8H5zM7 9V6a3 3 0 0 1 6 0v3M10 12v2',
  unlocked: 'M5 9h10v8H5zM7 9V5a3 3 0 0 1 6 0',
  continuous: 'M6 7h8a3 3 0 0 1 0 6H6a3 3 0 0 1 0-6',
  separate: 'M2 10a3 3 0 1 0 6 0 3 3 0 1 0-6 0M12 10a3 3 0 1 0 6 0 3 3 0 1 0-6 0',
  collapsed: 'M7 5l6 5-6 5',
  expanded: 'M5 7l5 6 5-6',
};

/** A cel is a dot, which a bar joins to the neighbours that it is linked to. */
function celClasses(cels: ImageLayer['cels'], frame: number, isCurrentLayer: boolean): string {
  const image = cels[frame]?.image;
  if (!image) return 'cel';
  const classes = {
    'cel full': true,
    'joins-left': cels[frame - 1]?.image === image,
    'joins-right': cels[frame + 1]?.image === image,
    linked:
      isCurrentLayer &&
      cels.some((cel, other) => other !== frame && cel?.image === image) &&
      cels[ui.frame]?.image === image,
  };
  return Object.entries(classes)
    .flatMap(([name, holds]) => (holds ? name : []))
    .join(' ');
}

function Switches({ layer, index }: { layer: Layer; index: number }): VNode {
  const { name, visible, locked = false } = layer;
  function fold(collapsed: boolean): void {
    goToLayer(index);
    setLayer(index, { collapsed });
  }
  return (
    <div class="switches">
      <Button label={`Show ${name}`} pressed={visible} onPress={() => setLayer(index, { visible: !visible })}>
        <Icon path={visible ? ICONS.shown : ICONS.hidden} />
      </Button>
      <Button label={`Lock ${name}`} pressed={locked} onPress={() => setLayer(index, { locked: !locked })}>
        <Icon path={locked ? ICONS.locked : ICONS.unlocked} />
      </Button>
      {layer.kind === 'group' ? (
        <Button label={`Unfold ${name}`} pressed={!layer.collapsed} onPress={() => fold(!layer.collapsed)}>
          <Icon path={layer.collapsed ? ICONS.collapsed : ICONS.expanded} />
        </Button>
      ) : (
        <Button
          label={`Make ${name} continuous`}
          tip="Continuous: a new frame links to this layer's cel, and doesn't copy it"
          pressed={layer.continuous ?? false}
          onPress={() => setLayer(index, { continuous: !layer.continuous })}
        >
          <Icon path={layer.continuous ? ICONS.continuous : ICONS.separate} />
        </Button>
      )}
    </div>
  );
}

interface RowProps {
  layer: Layer;
  index: number;
  isSelected: boolean;
  inView: number[];
}

export function LayerRow({ layer, index, isSelected, inView }: RowProps): VNode {
  const placement = ui.drop?.kind === 'layers' && ui.drop.layer === index ? ui.drop.placement : undefined;
  return (
    <div class={`layer ${layer.kind} ${hiddenBy(layer) ? 'unseen' : ''}`}>
      <div class="side" data-drop={placement}>
        <Switches layer={layer} index={index} />
        <button
          type="button"
          class={isSelected ? 'name selected' : 'name'}
          style={`padding-left:${6 + Math.min(groupsAround(layer).length, 5) * 12}px`}
          title="Drag to reorder, or onto a group. Shift+click selects several, and a double click renames."
          aria-pressed={index === ui.layer}
          onPointerDown={onPress(pressLayer)}
          onClick={({ detail }) => detail === 0 && act(() => goToLayer(index))}
          onDblClick={() => document.querySelector<HTMLInputElement>('.layer-name input')?.select()}
        >
          {layer.name || 'Unnamed'}
          {layer.blendMode !== 'normal' && ` (${layer.blendMode})`}
        </button>
      </div>
      <div class="track" onPointerDown={onPress(pressCel)}>
        {layer.kind === 'image' &&
          inView.map((frame) => (
            <span
              key={frame}
              class={celClasses(layer.cels, frame, index === ui.layer)}
              style={across([frame, frame])}
            />
          ))}
      </div>
    </div>
  );
}
