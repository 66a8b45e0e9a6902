/**
 * Whose the data is that the shop stored under plain keys, at version 1. Only the cart of that version names its
 * owner. An entry of `persist` lists its values, and an object's fields are positions in that list.
 */
export function formerUser(): string | null {
  try {
    const { data } = JSON.parse(localStorage.getItem('nidana:cart.state')!) as { data: [{ owner: number }] };
    const owner: unknown = data[data[0].owner];
    return typeof owner === 'string' ? owner : null;
  } catch {
    return null;
  }
}
