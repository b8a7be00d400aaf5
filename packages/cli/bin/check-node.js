// Stops on a Node that Vite doesn't run on, where the first error would be about a missing native module.
// Old versions must be able to parse this file.
const [major, minor] = process.versions.node.split('.').map(Number);

if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(
    `error: Tickwork needs Node 20.19 or a later 20, or 22.12 or later, and this is ${process.versions.node}. ` +
      'Install a newer Node from https://nodejs.org. If you ran "npm install" with this one, run it again.',
  );
  process.exit(2);
}
