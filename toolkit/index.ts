// The public toolkit: the script `ashlar-toolkit`, the global `window.ashlar`.
// What is exported here is kept for good. Every other file in this folder is private.
import '../common/styles/toolkit.scss';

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
export type { ImageValue } from '../common/image/image-value';
export { ButtonWithLink } from './link/button-with-link';
export type { LinkValue } from '../common/link/link-value';
export { Repeater, type ItemProps } from './repeater/repeater';
export type { BlocksReply, StructuredBlock, StructuredMedia } from './rest';

declare global {
	interface Window {
		ashlar: typeof import( '.' );
	}
}
