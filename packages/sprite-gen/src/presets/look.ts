/** The settings that give all presets one look: a dark outline, five shades, and light from the top left. */
export const LOOK = `outline: true
remove-lonely: true
border-color: #1a1528
shades: 5
shading-direction: down-right
hue-shift: 0.7`;
