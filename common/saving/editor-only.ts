// Marks a saved element that is there only so that the author does not lose it. It is hidden without
// the plugin, and removed from the page with it: see includes/Markup/EditorOnlyParts.php.

export const EDITOR_ONLY = { hidden: true, 'data-editor-only': '' };

export const EDITOR_ONLY_HTML = ' hidden data-editor-only=""';
