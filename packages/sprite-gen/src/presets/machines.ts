import { LOOK } from './look.ts';

export const ship = `${LOOK}
mirror-right: true
shading: 0.3
relief: 0.5
noise: 0
colors: #c3cbdb #93a1bd #d9cfbb #7a86a8
accent-1: #e24a4a #3d92e6 #f5853f #36c2a8 #9a5fd6 #5fb84f
accent-2: #4fd8f0 #4fd8f0 #ffd24f
accent-3: #ff9d3b
idle: shine

........ | ........
.......? | .......1
......go | ......11
......go | ......a.
...g..oo | ...1....
.g.g.goo | .1.a.a.2
.g.g?ooo | .1..a..2
.g.ggooo | .a.a1..2
.gggoo%o | .a.11...
.g?ooooo | .a11a..a
.?ooo%oo | .11a...a
.?o?oooo | .1a..a..
.gg.?oo? | .1a.....
.g...oog | .1...333
......g. | .....333
........ | ........
`;

export const saucer = `${LOOK}
mirror-right: true
shading: 0.4
relief: 0.5
noise: 0
colors: #9a5fd6 #d9508f #7a86a8 #3fa889 #d9643f
accent-1: #7fe6f2 #b2f07a #ffd9e8
accent-2: #ffe066
idle: shine

........ | ........
........ | ........
.....g.g | .....2.2
.....g?o | .....111
.....?oo | .....111
.g...ooo | .2...111
.g.?oooo | ........
.?oooooo | ........
.ooooooo | .b2.b.2b
.?oooooo | ........
..g?o%o% | ........
..g.g?oo | ......11
..g.g.gg | ..2.2.11
....g..g | ....2..1
........ | ........
........ | ........
`;

export const robot = `${LOOK}
mirror-right: true
shading: 0.3
relief: 0.5
noise: 0
colors: #aab4c8 #d9a441 #6f9fd8 #cf6b5a #74b59a #d8d2c4
accent-1: #6b7190
accent-2: #5ff2e0 #ff5a5a #ffe066 #9dff6b

........ | ........
....g..g | ....2..2
....?ooo | ........
...go### | ...1....
...go#o% | ...1..22
....oo%% | ........
....?ooo | ......aa
..??###o | ..11...1
.?oooooo | .11.....
.go#o%oo | ..1...ab
.go#oooo | .......b
.?o#?o%o | .11..aa.
..g.#oo? | ..1..111
....?oo. | ........
...?ooo. | ...1111.
........ | ........
`;
