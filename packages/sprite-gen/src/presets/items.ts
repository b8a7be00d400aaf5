import { LOOK } from './look.ts';

export const gem = `${LOOK}
mirror-right: true
shading: 0.8
relief: 0.5
noise: 0
colors: #e8405f #35c96f #3d92f0 #b05ff0 #f5b52f #3fd9d9
accent-1: #fff3f0 #e4f6ff
idle: shine

........ | ........
........ | ........
........ | ........
....oooo | ....1...
...ooooo | ....1..a
..oooooo | ...1....
.?oooooo | .1111111
..oooooo | ....1...
..?ooooo | .....1.a
...?oooo | .....a..
....?ooo | ......1.
.....?oo | ......a.
......?o | ........
.......g | ........
........ | ........
........ | ........
`;

export const potion = `${LOOK}
mirror-right: true
shading: 0.4
relief: 0.5
noise: 0
colors: #e8405f #4fc95a #3d92f0 #b05ff0 #f5a52f #f277c0
accent-1: #bfdde8
accent-2: #b5784a #d9a441
idle: shine

........ | ........
......go | ......22
......oo | ......22
.....?oo | .....111
......oo | ......11
.....goo | .....111
....gooo | ....1111
...goooo | ...11111
...ooooo | ...aaaaa
..gooooo | ........
..gooooo | ........
..gooooo | ........
...ooooo | ........
...goooo | ........
....?ooo | ........
........ | ........
`;

export const sword = `${LOOK}
mirror-right: true
shading: 0.3
relief: 0.5
noise: 0
colors: #bcc5d4 #bcc5d4 #8fd8ee #f08a5a #b9a0f0
accent-1: #e8b23f #8a8fa8 #c9783f
accent-2: #7d4a35 #5c3f80 #a02c45
accent-3: #e8405f #35c96f #3d92f0
idle: shine

........ | ........
.......o | ........
......go | ........
......oo | ........
.....goo | ........
......oo | ........
......oo | .......c
......oo | ........
...g..oo | ...1...c
...g.goo | ...1....
...?oooo | ...11113
...gg?oo | ...11111
.......o | .......2
.......o | .......2
......?o | ......11
........ | ........
`;

export const shield = `${LOOK}
mirror-right: true
shading: 0.45
relief: 0.5
noise: 0
colors: #c93f45 #3567d6 #35945a #7a3fb0 #454063
accent-1: #bcc5d4 #e8b23f #b5784a
accent-2: #f6f4ec #fcd34c
idle: shine

........ | ........
..gg..g? | ..111111
..oooooo | ..111111
.goooooo | .11.....
..oooooo | ..1...b.
..oooooo | ..1..bb2
..oooooo | ..1.bb22
..oooooo | ..1..b22
..oooooo | ..1...b2
..?ooooo | ..11.b.b
...ooooo | ...1...b
...?oooo | ...11...
....?ooo | ....111.
......oo | ......11
.......? | .......1
........ | ........
`;
