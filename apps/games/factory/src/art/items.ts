import { type Bitmap, colorRamp, pixelArt } from '@tickwork/sprite-gen';

/** k is the outline; d, m and l are the item's colour from dark to light; g, y and w are grey, gold and white. */
const SHAPES = {
  ore: '...kkkk... ..kllmmk.. .kllmmmdk. kllmmlmmdk klmmmmmddk kmmlmmddkk kmmmmdddk. .kddddkk.. ..kkkk.... ..........',
  plate:
    '.......... .kkkkkkkk. klllllllmk klmmmmmmdk klmwmmmmdk klmmmmmmdk klmmmmmmdk kmdddddddk .kkkkkkkk. ..........',
  beam: 'kkkkkkkkkk kllllllllk kmmmmmmddk kkkklmkkkk ...klmk... ...klmk... kkkklmkkkk kllllmmmmk kddddddddk kkkkkkkkkk',
  gear: '...kkkk... .kkkllkkk. .kllllmmk. kkllkkmmkk kllk..kmdk klmk..kddk kkmmkkddkk .kmmmdddk. .kkkddkkk. ...kkkk...',
  coil: '..kkkkkk.. .kllllmmk. klkkkkkkmk kllllmmmdk klkkkkkkdk kllmmmmddk kmkkkkkkdk .kmmmdddkk ..kkkkkkml ........k.',
  pipe: '.......... kkk....kkk klkkkkkklk klklllllmk kmkmmmmmmk kmkmmmmmdk kdkddddddk kdkkkkkkdk kkk....kkk ..........',
  board:
    'kkkkkkkkkk klllllllmk klyyymmydk klmmymmydk klmkkkmmdk klykkkyydk klmmymmmdk klyyymyydk kmdddddddk kkkkkkkkkk',
  cell: '...kkkk... ..kkggkk.. ..kyyyyk.. ..kyyyyk.. ..klmmdk.. ..klwmdk.. ..klmwdk.. ..klmmdk.. ..kddddk.. ..kkkkkk..',
  motor:
    '.......... .kkkkkk... kllllllk.. klkmkmmkkk klkmkmmkgk kmkmkmdkkk kmdddddk.. .kkkkkk... kggggggk.. kkkkkkkk..',
  frame:
    'kkkkkkkkkk klllllllmk klkkkkkmdk klk..kmkdk klk.kmkkdk klkkmk.kdk klkmk..kdk klmkkkkkdk kmdddddddk kkkkkkkkkk',
  robot:
    '....yy.... ..kkkkkk.. .kllllmmk. .klkmmkdk. .kmmmmddk. kkkkkkkkkk kgklyymkgk kkkmmddkkk ..kgkkgk.. ..kkkkkk..',
  satellite:
    '....ww.... kkk.kk.kkk klkkkkkklk kmkyyyykmk klkyyyyklk kmkyggykmk klkyyyyklk kdkkkkkkdk kkk.gg.kkk ...gggg...',
  flask:
    '...kkkk... ...kwgk... ...kwgk... ..kkwgkk.. .kwllmmdk. kwllmmmmdk klmmmmlmdk kmmmmmmddk .kddddddk. ..kkkkkk..',
};

export const OUTLINE = '#1e1c28';

const ITEMS: Record<string, [shape: keyof typeof SHAPES, color: string]> = {
  coal: ['ore', '#63606f'],
  iron_ore: ['ore', '#6d8fb5'],
  copper_ore: ['ore', '#d9772f'],
  iron_plate: ['plate', '#aebfd1'],
  copper_plate: ['plate', '#ec9350'],
  steel: ['beam', '#8795a6'],
  gear: ['gear', '#b7bcc6'],
  wire: ['coil', '#f0913f'],
  pipe: ['pipe', '#79a5b3'],
  plastic: ['plate', '#f2ecdf'],
  circuit: ['board', '#3fa654'],
  battery: ['cell', '#c94a44'],
  motor: ['motor', '#3d9aa8'],
  frame: ['frame', '#d8b04a'],
  processor: ['board', '#8a56d6'],
  robot: ['robot', '#d7dde6'],
  satellite: ['satellite', '#4a83e0'],
  red_science: ['flask', '#e8473f'],
  green_science: ['flask', '#4cc957'],
  blue_science: ['flask', '#3f9df2'],
};

export const itemImages: Record<string, Bitmap> = Object.fromEntries(
  Object.entries(ITEMS).map(([item, [shape, color]]) => {
    const [, d, m, l] = colorRamp(color);
    return [
      item,
      pixelArt(SHAPES[shape].replaceAll(' ', '\n'), {
        k: OUTLINE,
        d,
        m,
        l,
        g: '#9aa3b2',
        y: '#f7d154',
        w: '#ffffff',
      }),
    ];
  }),
);
