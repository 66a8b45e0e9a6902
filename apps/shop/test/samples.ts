import { products } from '../server/products';

const byId = (id: string) => products.find((product) => product.id === id)!;

export const tea = byId('earl-grey');
export const mug = byId('clay-mug');
export const address = { name: 'Demo', street: '1 Example Street', city: 'Sampleton', postcode: '12345' };

export function cartOf(teas: number, mugs = 0) {
  const lines = [
    { product: tea, quantity: teas },
    { product: mug, quantity: mugs },
  ];
  return { lines: lines.filter(({ quantity }) => quantity > 0) };
}
