/**
 * Runs in the page before the editor does, and counts what the editor asks of WebGL and of React, in `window.probe`.
 * With `trimmed`, every draw call is made but draws one shape, and the GPU always seems to keep up. The main thread
 * then works as it would with a graphics card, and software drawing does not drown the measurement.
 */
export function installProbe({ trimmed }) {
  const buffers = new Map();
  const probe = {
    uploads: 0,
    draws: 0,
    /** Clears with no scissor, of which a redrawing of the whole board makes one. */
    wholeClears: 0,
    animationFrames: 0,
    /** The regions that React renders, while this is a set. Noting them takes time. */
    rendered: undefined,
    buffers: () => ({ count: buffers.size, bytes: [...buffers.values()].reduce((sum, size) => sum + size, 0) }),
  };
  window.probe = probe;

  function around(holder, name, wrapper) {
    const original = holder[name];
    holder[name] = function (...args) {
      return wrapper((...passed) => original.apply(this, passed), ...args);
    };
  }

  const gl = WebGL2RenderingContext.prototype;
  let bound;
  around(gl, 'bindBuffer', (call, target, buffer) => call(target, (bound = buffer)));
  around(gl, 'deleteBuffer', (call, buffer) => {
    buffers.delete(buffer);
    call(buffer);
  });
  around(gl, 'bufferData', (call, target, data, usage) => {
    probe.uploads++;
    buffers.set(bound, data.byteLength ?? data);
    call(target, data, usage);
  });
  around(gl, 'bufferSubData', (call, ...args) => {
    probe.uploads++;
    call(...args);
  });

  let scissored = false;
  for (const name of ['enable', 'disable']) {
    around(gl, name, (call, feature) => {
      if (feature === gl.SCISSOR_TEST) scissored = name === 'enable';
      call(feature);
    });
  }
  around(gl, 'clear', (call, mask) => {
    if (!scissored) probe.wholeClears++;
    call(mask);
  });

  /** Each kind of draw call, with the argument that says how much to draw and its least value. */
  const DRAWS = { drawArrays: [2, 3], drawElements: [1, 3], drawArraysInstanced: [3, 1] };
  for (const [name, [at, least]] of Object.entries(DRAWS)) {
    around(gl, name, (call, ...args) => {
      probe.draws++;
      call(...(trimmed ? args.with(at, least) : args));
    });
  }
  if (trimmed) around(gl, 'getSyncParameter', () => gl.SIGNALED);

  around(window, 'requestAnimationFrame', (call, callback) => {
    probe.animationFrames++;
    return call(callback);
  });

  /** The label of the part of the window that a component lies in or makes up. */
  function regionOf(fiber) {
    let inner = fiber;
    while (inner && !(inner.stateNode instanceof Element)) inner = inner.child;
    for (let outer = fiber; !inner && outer; outer = outer.return) {
      if (outer.stateNode instanceof Element) inner = outer;
    }
    const region = inner?.stateNode.closest('header, footer, aside, nav, main, [role=toolbar], [role=tabpanel]');
    return region ? (region.ariaLabel ?? region.localName) : 'the window';
  }

  const PERFORMED_WORK = 1;
  function noteRenders(fiber) {
    if (fiber.flags & PERFORMED_WORK) probe.rendered.add(regionOf(fiber));
    if (fiber.child === fiber.alternate?.child) return;
    for (let child = fiber.child; child; child = child.sibling) noteRenders(child);
  }

  // React tells its developer tools of every commit, even in a production build.
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, root) => probe.rendered && noteRenders(root.current),
  };
}
