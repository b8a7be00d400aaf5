import { defineEffect } from '../definition/define-effect.ts';
import { wordField } from '../definition/fields.ts';

/** How what is drawn meets what is behind it: `multiply` darkens, `screen` lightens, and `erase` cuts a hole. */
export const Blending = /* @__PURE__ */ defineEffect(
  'Blending',
  {
    /** How it is mixed. */
    mode: /* @__PURE__ */ wordField('blend mode', 'normal', 'add', 'multiply', 'screen', 'erase'),
  },
  { modify: ({ mode }, look) => look.withBlend(mode) },
);
