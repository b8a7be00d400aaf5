import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, projectsIn } from '../src/workspace.ts';

const projects = projectsIn('packages', 'apps', 'examples', 'tools');

/** A template is a user's game, which keeps its one test beside its code. */
const filesOf = (folder) =>
  filesIn(folder, /./)
    .map((path) => path.slice(folder.length + 1))
    .filter((path) => !path.startsWith('templates/'));

test.each(projects)('$folder keeps tests in test/, and samples in test/fixtures/', ({ folder }) => {
  const strays = filesOf(folder).filter(
    (path) =>
      (/\.test\.\w+$/.test(path) && !path.startsWith('test/')) ||
      (/(^|\/)fixtures?\//.test(path) && !path.startsWith('test/fixtures/')),
  );
  expect(strays).toEqual([]);
});

test.each(projectsIn('apps'))(
  '$folder names its files once, and its folders as all apps do',
  ({ folder }) => {
    const code = filesOf(folder).filter((path) => /^(src|test)\/.*\.tsx?$/.test(path));
    const names = code.map((path) => basename(path).replace(/\.tsx?$/, ''));
    expect(
      code.filter((_, index) => names.indexOf(names[index]) !== names.lastIndexOf(names[index])),
    ).toEqual([]);
    expect(code.filter((path) => /\/(panel|storage|utils|helpers|common)\//.test(path))).toEqual([]);
  },
);
