import type { BlockEditProps } from '@wordpress/blocks';

/** What a block's controls need of its edit props. */
export type ControlProps< Attributes extends Record< string, unknown > > = Pick<
	BlockEditProps< Attributes >,
	'attributes' | 'setAttributes'
>;

// WordPress 6.8 needs these to give controls today's spacing and size, and warns without them.

/** For toggles, checkboxes and text areas. */
export const CONTROL = { __nextHasNoMarginBottom: true } as const;

/** For inputs, selects and ranges. */
export const FIELD = { ...CONTROL, __next40pxDefaultSize: true } as const;
