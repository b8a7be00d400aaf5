// src/platformer.ts, src/shooter.ts and src/slingshot/ are links to the templates of `tickwork init`, whose own tests win them.
import '../../packages/cli/templates/platformer/src/game.test.ts';
import '../../packages/cli/templates/shooter/src/game.test.ts';
import '../../packages/cli/templates/slingshot/src/game.test.ts';
