/**
 * The results whose message is not the library's, and which a language must leave alone even if it reads as a default
 * does. They are known by their `params`, since a result is plain data, and every copy of it shares that object.
 */
export const ownWords = /* @__PURE__ */ new WeakSet();
