// The public toolkit: the script `ashlar-toolkit`, the global `window.ashlar`.
// What is exported here is kept for good. Every other file in this folder is private.
import './editor.scss';

export { ImageField } from './image/image-field';
export type { ImageValue } from './image/image-value';
export { ButtonWithLink } from './link/button-with-link';
export type { LinkValue } from './link/link-value';
export { Repeater, type ItemProps } from './repeater/repeater';
export {
	extendBlock,
	type Extension,
	type ExtensionProps,
} from './extend/extend-block';
