/**
 * Text for XML or HTML, as content or in an attribute. It must be free of control characters already.
 * What a CI service would obey if the report went to its log is escaped too, which a parser undoes.
 */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']|:(?=:)|#(?=#(?:vso)?\[)/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The same JSON value, without the `##[` that a CI service obeys anywhere in its log. */
export function inertJson(json: string): string {
  return json.replace(/##(?=(vso)?\[)/g, '#\\u0023');
}
