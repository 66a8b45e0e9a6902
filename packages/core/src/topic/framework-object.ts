/** The fields by which React marks its elements, contexts and wrappers, and Vue its proxies, nodes and raw objects. */
const BRANDS = ['$$typeof', '__v_raw', '__v_skip', '__v_isVNode', '__v_isRef'];

/** Whether an object that looks like plain data belongs to a framework, which goes on writing to it. */
export function isFrameworkObject(value: object): boolean {
  const fields = value as Record<string, unknown>;
  // Vue's proxies answer for their brands without listing them.
  if (BRANDS.some((brand) => fields[brand])) return true;
  if (Array.isArray(value)) return false;

  const own = (key: string): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  const template = own('template');
  const isVueComponent =
    ['setup', 'render', 'ssrRender'].some((key) => typeof own(key) === 'function') ||
    (typeof template === 'string' && template.trimStart().startsWith('<'));
  const isReactRef = 'current' in value && Object.keys(value).length === 1;
  return isVueComponent || isReactRef;
}
