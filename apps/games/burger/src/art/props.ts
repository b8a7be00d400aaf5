import { picture } from './palette.ts';

export const PROPS = {
  heart: picture(`
    .rr.rr.
    rerrrrr
    rrrrrrr
    .rrrrR.
    ..rrR..
    ...R...
    `),
  cross: picture(`
    rr...rr
    rrr.rrr
    .rrrrr.
    ..rrr..
    .rrrrr.
    rrr.rrr
    rr...rr
    `),
  tick: picture(`
    ......gg
    .....ggg
    gg..ggg.
    gggggg..
    .gggg...
    ..gg....
    `),
  query: picture(`
    .tttt.
    tt..tt
    ....tt
    ..ttt.
    ..tt..
    ......
    ..tt..
    `),
  sweat: picture(`
    ..f..
    .fff.
    ffwff
    fffff
    .FFF.
    `),
  star: picture(`
    ......#......
    .....#y#.....
    ....#yyy#....
    .####ywy####.
    #yyyyywyyyyy#
    .#yyyyyyyyY#.
    ..#yyyyyyY#..
    ..#yyyyyyY#..
    .#yyyYYYyyY#.
    .#yYY###YYY#.
    ..###...###..
    `),
  bolt: picture(`
    ....#####
    ...#wff#.
    ..#wff#..
    .#wff####
    #wffffff#
    ####ffF#.
    ..#ffF#..
    ..#fF#...
    .#fF#....
    .#F#.....
    .##......
    `),
  arrow: picture(`
    .#....
    #r#...
    #rr#..
    #err#.
    #rrrr#
    #rrR#.
    #rR#..
    #R#...
    .#....
    `),
  bottles: picture(`
    ...#......#............
    ..#r#....#y#...........
    ..#r#....#y#...........
    .#www#..#www#....###...
    #rrrrr##yyyyy#..#sss#..
    #rerrR##ywyyY#.#sssss#.
    #rerrR##ywyyY#.#wwwww#.
    #rwwwR##ywwwY#.#wwwws#.
    #rwwwR##ywwwY#.#wwwws#.
    #rrrrR##yyyyY#.#wwwws#.
    #RRRRR##YYYYY#.#sssss#.
    .#####..#####...#####..
    `),
  plate: picture(`
    .####################################.
    #wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww#
    .##ssswwwwwwwwwwwwwwwwwwwwwwwwwwsss##.
    ...####ssssssssssssssssssssssss####...
    .......########################.......
    `),
  sign: picture(`
    www..w..w.www...www.wwww.www...www
    w..w.w..w.w..w.w....w....w..w.w...
    www..w..w.www..w.ww.www..www...ww.
    w..w.w..w.w.w..w..w.w....w.w.....w
    www...ww..w..w..www.wwww.w..w.www.
    `),
};

/** A frame for each of `LETTERS`, in white, to be tinted. */
export const LETTER_SHEET = {
  frames: 6,
  image: picture(`
    .www.ww.www..wwwwww.wwww
    w...w..ww..ww...w..ww...
    .ww.wwwwwww.w...w..wwww.
    ...ww..ww..ww...w..ww...
    www.w..wwww..wwwwww.wwww
    `),
};
