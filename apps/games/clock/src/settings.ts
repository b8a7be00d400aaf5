import { audio, event, input, resource, save, saveSlot, system } from '@tickwork/engine';

/** An empty `timeZone` follows the device. */
export const Settings = saveSlot('settings', { version: 1, initial: () => ({ timeZone: '', muted: false }) });

/** Why settings aren't being kept, if they aren't. */
export const Notice = resource('Notice', () => '');

export const ChooseZone = event<string>('ChooseZone');
export const ToggleMute = event('ToggleMute');

export const obeyCommands = system('obey commands', (world) => {
  const settings = world.resource(Settings);
  const zones = world.read(ChooseZone);
  const toggles = world.read(ToggleMute).length + Number(input(world).actions.pressed('mute'));
  settings.timeZone = zones.at(-1) ?? settings.timeZone;
  if (toggles % 2 === 1) settings.muted = !settings.muted;
  if (zones.length + toggles > 0) save(world, Settings);
  audio(world).muted = settings.muted;
  for (const event of input(world).events()) {
    if (event.type === 'saveProblem') world.setResource(Notice, event.message);
    if (event.type === 'saveMended') world.setResource(Notice, '');
  }
});
