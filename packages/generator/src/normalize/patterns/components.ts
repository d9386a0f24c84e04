/** The strongly connected components that `start` leads to, each before those that lead to it (Tarjan's algorithm). */
export function stronglyConnected<T>(start: T, successors: (node: T) => Iterable<T>): T[][] {
  const components: T[][] = [];
  const order = new Map<T, number>();
  const open: T[] = [];
  // A stack of our own, since a path can be longer than the call stack is deep.
  const frames: { readonly index: number; readonly rest: Iterator<T>; low: number }[] = [];
  const enter = (node: T): void => {
    const index = open.push(node) - 1;
    order.set(node, index);
    frames.push({ index, rest: successors(node)[Symbol.iterator](), low: index });
  };
  enter(start);
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const { done, value } = frame.rest.next();
    if (!done) {
      const seen = order.get(value);
      if (seen === undefined) enter(value);
      else frame.low = Math.min(frame.low, seen);
      continue;
    }
    frames.pop();
    const parent = frames.at(-1);
    if (parent) parent.low = Math.min(parent.low, frame.low);
    if (frame.low < frame.index) continue;
    const component = open.splice(frame.index);
    for (const node of component) order.set(node, Infinity);
    components.push(component);
  }
  return components;
}
