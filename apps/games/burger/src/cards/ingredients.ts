/** Every ingredient, in the order of the tray, with the name that a cook uses. */
export const INGREDIENT_NAMES = {
  bottom: 'bottom bun',
  top: 'top bun',
  beef: 'beef',
  chicken: 'chicken',
  fish: 'fish',
  lettuce: 'lettuce',
  cheese: 'cheese',
  onion: 'onion',
  ketchup: 'ketchup',
  mayo: 'mayo',
  barbecue: 'barbecue sauce',
} as const;

export type Ingredient = keyof typeof INGREDIENT_NAMES;
export const INGREDIENTS = Object.keys(INGREDIENT_NAMES) as Ingredient[];

/** The names of recipes. The chef starts every order with S. */
export const LETTERS = ['S', 'A', 'B', 'C', 'D', 'E'] as const;
export type Letter = (typeof LETTERS)[number];

/** What a slot can hold. */
export type Piece = Ingredient | Letter;

/** From the bottom up. */
export type Burger = readonly Ingredient[];

export const isLetter = (value: unknown): value is Letter => LETTERS.includes(value as Letter);
export const isIngredient = (value: unknown): value is Ingredient =>
  INGREDIENTS.includes(value as Ingredient);
export const nameOf = (piece: Piece): string =>
  isLetter(piece) ? `recipe ${piece}` : INGREDIENT_NAMES[piece];
