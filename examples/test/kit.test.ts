// src/platformer.ts, src/shooter.ts and the folder of src/slingshot.ts are links to the templates of `tickwork init`, whose own tests win them.
import '../../packages/cli/templates/platformer/src/game.test.ts';
import '../../packages/cli/templates/shooter/src/game.test.ts';
import '../../packages/cli/templates/slingshot/src/game.test.ts';
