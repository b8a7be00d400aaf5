import type { RgbaImage } from '@tickwork/engine';
import type { Ingredient } from '../cards/ingredients.ts';
import { PALETTE, picture } from './palette.ts';

interface Food {
  readonly image: RgbaImage;
  /** How much taller it makes a burger, and how far it droops over the layer below. */
  readonly rise: number;
  readonly droop: number;
  readonly color: string;
}

/** Each has a silhouette of its own, so that colour is never needed to tell two apart. */
export const FOOD: Record<Ingredient, Food> = {
  bottom: {
    rise: 6,
    droop: 0,
    color: PALETTE.b,
    image: picture(`
      .##########################.
      #cccccccccccccccccccccccccc#
      #bbbbbbbbbbbbbbbbbbbbbbbbbb#
      #BbbbbbbbbbbbbbbbbbbbbbbbbB#
      .#BBbbbbbbbbbbbbbbbbbbbbBB#.
      ..##BBBBBBBBBBBBBBBBBBBB##..
      ....####################....
      `),
  },
  top: {
    rise: 9,
    droop: 0,
    color: PALETTE.b,
    image: picture(`
      .........##########.........
      ......###aaaaaaaaaa###......
      ....##aaaaawaaaaaawaaa##....
      ...#aaawaaaaaawaaaaaabbb#...
      ..#aaaaaaabbbbbbbbbbwbbbb#..
      .#bawbbbbbwbbbbbbwbbbbbbbb#.
      #bbbbbbbbbbbbbbbbbbbbbbbbbB#
      #BbbbbbbbbbbbbbbbbbbbbbbBBB#
      .#BBBBBBBBBBBBBBBBBBBBBBBB#.
      ..########################..
      `),
  },
  beef: {
    rise: 6,
    droop: 0,
    color: PALETTE.n,
    image: picture(`
      ...######################...
      ..#mmmmmmmmmmmmmmmmmmmmmm#..
      .#mmnNmmnNmmnNmmnNmmnNmmnn#.
      #nnnNnnnNnnnNnnnNnnnNnnnnnn#
      #nnNnnnNnnnNnnnNnnnNnnnNnnn#
      .#NnnnnnnnnnnnnnnnnnnnnnnN#.
      ..#NNNNNNNNNNNNNNNNNNNNNN#..
      ...######################...
      `),
  },
  chicken: {
    rise: 7,
    droop: 0,
    color: PALETTE.o,
    image: picture(`
      ....########................
      ..##aaaaaaaa##..........##..
      .#aaooaoooaooo##.......#ww#.
      #aoooooOoooooooo#######wwww#
      #ooOooooooOoooooowwwwwwwww#.
      #oooooOoooooooOOOssssssswww#
      .#OOooooOoOOOOO########ssss#
      ..##OOOOOOOO###........#ss#.
      ....########............##..
      `),
  },
  fish: {
    rise: 7,
    droop: 0,
    color: PALETTE.f,
    image: picture(`
      .......########..........##.
      ....###ffffffff####....##ff#
      ..##fffffffffffffff##.#ffff#
      .#fff#fFffFffFffFffff#fffF#.
      #ffffffFfffFffFffFfffffFF#..
      .#wwwwwFwwwwwwwwwwwFF#FFFF#.
      ..##sssssssssssssss##.#FFFF#
      ....###ssssssss####....##FF#
      .......########..........##.
      `),
  },
  lettuce: {
    rise: 3,
    droop: 2,
    color: PALETTE.g,
    image: picture(`
      ....###....###....###....##.
      ..##lll##.#lll##.#lll##.#ll#
      .#llllgll#llllgl#llllgl#llg#
      #llgggggglggggggllgggggllgg#
      #ggGG#GGggggG#GGggggG#GgggG#
      #GG##.##GGG##.##GGG##.#GG##.
      .##.....###.....###....##...
      `),
  },
  cheese: {
    rise: 3,
    droop: 4,
    color: PALETTE.y,
    image: picture(`
      .##########################.
      #yyyyyyyyyyyyyyyyyyyyyyyyyy#
      #YyyyYyyyyyyyyyyyyyyyyYyyyY#
      #YY###YYyyyyyyyyyyyyYY###YY#
      .##...##YYyyYyyYyyYY##...##.
      ........##YYyyyyYY##........
      ..........##YYYY##..........
      ............####............
      `),
  },
  onion: {
    rise: 6,
    droop: 0,
    color: PALETTE.p,
    image: picture(`
      ...####.....####.....####...
      ..#pppp#...#pppp#...#pppp#..
      .#pwwwwp#.#pwwwwp#.#pwwwwp#.
      #pwppppwP#pwppppwP#pwppppwP#
      #pwpwwpwP#pwpwwpwP#pwpwwpwP#
      .#PwppwP#.#PwppwP#.#PwppwP#.
      ..#PPPP#...#PPPP#...#PPPP#..
      ...####.....####.....####...
      `),
  },
  ketchup: {
    rise: 4,
    droop: 1,
    color: PALETTE.r,
    image: picture(`
      ....##.......##.......##....
      ...#ee#.....#ee#.....#ee#...
      ..#errr#...#errr#...#errr#..
      .#erRRrr#.#erRRrr#.#erRRrr#.
      #erR##Rrr#erR##Rrr#erR##Rrr#
      #rR#..#RrrrR#..#RrrrR#..#Rr#
      #R#....#RRR#....#RRR#....#R#
      .#......###......###......#.
      `),
  },
  mayo: {
    rise: 4,
    droop: 0,
    color: PALETTE.w,
    image: picture(`
      .....#........#........#....
      ....#w#......#w#......#w#...
      ...#ww#.....#ww#.....#ww#...
      ..#wwwc#...#wwwc#...#wwwc#..
      .#wwwwwc###wwwwwc###wwwwwc#.
      #wwwwwwwcwwwwwwwwcwwwwwwwwc#
      .#cccccccccccccccccccccccc#.
      ..########################..
      `),
  },
  barbecue: {
    rise: 3,
    droop: 4,
    color: PALETTE.q,
    image: picture(`
      ..########################..
      .#qhhhhqqqqqhhhqqqqqqhhqqq#.
      #qqqqqqqqqqqqqqqqqqqqqqqqqq#
      .#QqqQQQqqQQQQqqqQQQQQqqQQ#.
      ..#qq###qq#####qq#####qq##..
      ..#QQ#.#qq#...#QQ#...#qq#...
      ...##..#QQ#....##....#QQ#...
      ........##............##....
      `),
  },
};
