/** Whether an object that looks like plain data belongs to a framework, which goes on writing to it. */
export function isFrameworkObject(value: object): boolean {
  // Dev mode asks this of every new object. Spelled-out names are several times as fast as a loop over a list.
  const fields = value as Record<string, unknown>;
  const isReact = fields.$$typeof || ('current' in value && isRef(fields));
  // Vue's proxies answer for these without listing them.
  const isVue = fields.__v_raw || fields.__v_skip || fields.__v_isVNode || fields.__v_isRef;
  return Boolean(isReact || isVue) || isVueComponent(fields);
}

/**
 * A React ref has only `current`. Some libraries add fields to theirs. Such a ref is known by the DOM node that it
 * points to or, for Motion's before it has one, by its list of animations.
 */
function isRef(fields: Record<string, unknown>): boolean {
  const current = fields.current as { nodeType?: unknown } | null | undefined;
  if (Object.keys(fields).length === 1 || typeof current?.nodeType === 'number') return true;
  return current === null && Array.isArray(fields.animations);
}

function isVueComponent({ setup, render, ssrRender, template }: Record<string, unknown>): boolean {
  return (
    typeof setup === 'function' ||
    typeof render === 'function' ||
    typeof ssrRender === 'function' ||
    (typeof template === 'string' && template.trimStart().startsWith('<'))
  );
}
