// src/platformer.ts and src/shooter.ts are links to the templates of `tickwork init`, whose own tests win them.
import '../../packages/cli/templates/platformer/src/game.test.ts';
import '../../packages/cli/templates/shooter/src/game.test.ts';
// The folder behind src/slingshot.ts links to a template too, and its test is found there.
