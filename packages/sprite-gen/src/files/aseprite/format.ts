// Aseprite's file format: https://github.com/aseprite/aseprite/blob/main/docs/ase-file-specs.md

export const FILE_MAGIC = 0xa5e0;
export const FRAME_MAGIC = 0xf1fa;
export const HEADER_BYTES = 128;

export const CHUNK = {
  oldPalette: 0x0004,
  sixBitPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  celExtra: 0x2006,
  colorProfile: 0x2007,
  externalFiles: 0x2008,
  tags: 0x2018,
  palette: 0x2019,
  userData: 0x2020,
  slice: 0x2022,
  tileset: 0x2023,
} as const;

export const FILE_FLAG = { layerOpacity: 1, groupBlending: 2, layerIds: 4 } as const;
export const LAYER_FLAG = {
  visible: 1,
  editable: 2,
  pinned: 4,
  background: 8,
  continuous: 16,
  collapsed: 32,
  reference: 64,
} as const;
export const LAYER_TYPE = { image: 0, group: 1, tilemap: 2 } as const;
export const CEL_TYPE = { raw: 0, linked: 1, compressed: 2, tilemap: 3 } as const;
export const SLICE_FLAG = { center: 1, pivot: 2 } as const;
export const TAG_DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'] as const;
