import {
	createBlock,
	getBlockContent,
	type ShortcodeToBlock,
} from '@wordpress/blocks';
import { decodeEntities } from '@wordpress/html-entities';
import { escapeText } from '../text/rich-text';

interface Shortcode {
	/** An attribute as plain text, or '' if it is missing. */
	get: ( name: string ) => string;
	/** An attribute as rich text: what looks like markup in it stays text. */
	text: ( name: string ) => string;
	isOn: ( name: string ) => boolean;
	content: string;
}

/**
 * A transform that turns a pasted shortcode into its block.
 *
 * @param tag   The shortcode.
 * @param block The block's name.
 * @param read  Gives the block's attributes.
 */
export const fromShortcode = (
	tag: string,
	block: string,
	read: ( shortcode: Shortcode ) => Record< string, unknown >
): ShortcodeToBlock => ( {
	type: 'shortcode',
	tag,
	transform( { named, numeric }, { shortcode } ) {
		const get = ( name: string ) => decodeEntities( named[ name ] ?? '' );
		const result = createBlock(
			block,
			read( {
				get,
				text: ( name ) => escapeText( get( name ) ),
				isOn: ( name ) =>
					numeric.includes( name ) ||
					/^(true|1|yes|on)$/i.test( get( name ) ),
				content: shortcode.content ?? '',
			} )
		);
		// The editor goes on to take the block's classes from this, as if it were the saved HTML.
		shortcode.content = getBlockContent( result );
		return result;
	},
} );
