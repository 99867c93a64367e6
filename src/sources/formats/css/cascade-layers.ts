/** A cascade layer, or at the top the rules outside any. CSS Cascade 5, "Layer Ordering". */
export class CascadeLayer {
  readonly children = new Map<string | symbol, CascadeLayer>();

  /** The layer inside this one that a dotted name stands for. Without a name, a new one. */
  enter(name: string): CascadeLayer {
    const steps = name.trim() ? name.trim().split('.') : [Symbol()];
    return steps.reduce<CascadeLayer>(({ children }, step) => {
      const child = children.get(step) ?? new CascadeLayer();
      children.set(step, child);
      return child;
    }, this);
  }

  /** This layer and all inside it, the weakest first. */
  inOrder(): CascadeLayer[] {
    const order: CascadeLayer[] = [];
    const pending: CascadeLayer[] = [this];
    for (let layer = pending.pop(); layer; layer = pending.pop()) {
      order.push(layer);
      for (const child of layer.children.values()) pending.push(child);
    }
    return order.reverse();
  }
}
