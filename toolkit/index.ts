// The public toolkit: the script `ashlar-toolkit`, the global `window.ashlar`.
// Everything in this folder is exported here, and kept for good. Private code is in common/.

export {
	compressAttributes,
	decompressAttributes,
} from './attributes/compress';
export {
	computeDerivedAttribute,
	updateDependentAttributes,
	type Dependencies,
} from './attributes/dependent';
export { flattenAttributes, unflattenAttributes } from './attributes/flatten';
export {
	createAttributesHistory,
	type AttributesHistory,
} from './attributes/history';
export {
	transformLegacyAttributes,
	type LegacyRule,
} from './attributes/legacy';
export { sanitizeAttributes, sanitizers } from './attributes/sanitize';
export { useDebouncedAttribute } from './attributes/use-debounced-attribute';
export { validateAttributes, type Validator } from './attributes/validate';
export {
	extendBlock,
	type Extension,
	type ExtensionProps,
} from './extend/extend-block';
export { ImageField } from './image/image-field';
export { ButtonWithLink } from './link/button-with-link';
export { Repeater, type ItemProps } from './repeater/repeater';
export type { BlocksReply, StructuredBlock, StructuredMedia } from './rest';
export type {
	Attributes,
	ClassOptions,
	ImageValue,
	LinkValue,
	RichTextContent,
} from './types';

declare global {
	interface Window {
		ashlar: typeof import( '.' );
	}
}
