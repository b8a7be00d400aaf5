// Widgets: a menu that changes the state, by keys, gamepad, mouse or touch.
import { defineGame, vec } from '@tickwork/engine';
import { button, menu, slider, textField, toggle, ui, type Widgets } from '@tickwork/engine/ui';

const plant = () => ({ name: 'Daisy', petals: 8, spins: true, angle: 0 });
type Flower = ReturnType<typeof plant>;

function flowerMenu(flower: Flower): Widgets {
  function setPetals(petals: number): void {
    flower.petals = petals;
  }
  return menu({ title: 'Your flower', anchor: 'left', margin: 24, width: 360 }, [
    slider('Petals', flower.petals, setPetals, { min: 3, max: 16 }),
    toggle('Spin', flower.spins, (on) => {
      flower.spins = on;
    }),
    textField('Name', flower.name, (name) => {
      flower.name = name;
    }),
    button('Plant another', () => Object.assign(flower, plant())),
  ]);
}

export default defineGame({
  background: '#2f5d50',
  init: plant,
  plugins: [ui({ widgets: flowerMenu })],
  update(flower) {
    if (flower.spins) flower.angle += 0.5;
  },
  draw({ name, petals, angle }, gfx) {
    const middle = [590, 270];
    for (let petal = 0; petal < petals; petal++) {
      const place = vec.add(middle, vec.fromAngle(angle + (petal * 360) / petals, 100));
      gfx.circle(place, 56, { color: '#ffd6e8', opacity: 0.75 });
    }
    gfx.circle(middle, 62, { color: '#ffc857' });
    gfx.text(name, [590, 460], { size: 36, align: 'center', maxWidth: 340 });
  },
});
