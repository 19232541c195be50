/** The lower-case words of an identifier: `XMLDocument_newNode` gives xml, document, new, node. */
export function wordsOf(identifier: string): string[] {
  return (identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}

/** A type's name without keyword, scope or template arguments. */
export function simpleName(qualified: string): string {
  return qualified.replace(/<.*>/, '').replace(/^.*(::|\s)/, '');
}

/** Text as part of an identifier. */
export function identifierFrom(text: string): string {
  return text.replace(/[^A-Za-z0-9]+/g, '_').replace(/^_+|_+$/g, '');
}

/** The first of the wanted names that is not taken, else the first with a number. It is then taken. */
export function claimName(taken: Set<string>, ...wanted: [string, ...string[]]): string {
  let name = wanted.find((candidate) => !taken.has(candidate));
  for (let number = 2; name === undefined; number++) {
    if (!taken.has(`${wanted[0]}${number}`)) name = `${wanted[0]}${number}`;
  }
  taken.add(name);
  return name;
}

/** Words that C allows as names and C++ does not. */
export const CPP_KEYWORDS = new Set(
  `alignas alignof and and_eq asm bitand bitor bool catch char8_t char16_t char32_t class co_await co_return
  co_yield compl concept const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export
  false friend mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public
  reinterpret_cast requires static_assert static_cast template this thread_local throw true try typeid typename
  using virtual wchar_t xor xor_eq`.split(/\s+/),
);

/** A member's own name without its decoration: `box.m_itemCount` gives `item_count`. */
export function snakeCased(name: string): string {
  return name
    .slice(name.lastIndexOf('.') + 1)
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/^(m_|_+)|_+$/g, '');
}
