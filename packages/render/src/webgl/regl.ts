// @ts-expect-error This build, which leaves out the run-time checks and half the size, has no types of its own.
export { default as minifiedRegl } from 'regl/dist/regl.min.js';
